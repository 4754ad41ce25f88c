package org.greenline.harness;

import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** How long something took, many times over. */
public final class Timings {

    private final Queue<Long> nanos = new ConcurrentLinkedQueue<>();

    public void add(long took) {
        nanos.add(took);
    }

    /** Of an answer that must be a success. */
    public Reply add(Reply reply) {
        nanos.add(reply.require().nanos());
        return reply;
    }

    public double median() {
        return percentile(50);
    }

    /** In milliseconds. */
    public double percentile(int percent) {
        List<Long> sorted = nanos.stream().sorted().toList();
        return sorted.get((sorted.size() * percent + 99) / 100 - 1) / 1e6;
    }

    public int count() {
        return nanos.size();
    }

    /** Prints a line of a drill's or a benchmark's findings, marked so that it stands out from the build's. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static void report(String format, Object... figures) {
        System.out.println(">> " + String.format(Locale.US, format, figures));
    }
}
