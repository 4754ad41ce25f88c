package org.greenline.guidelines.importing.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.greenline.guidelines.importing.source.Line;

/** A document's lines, each of them either in the body or left out. There is no third place to lose one in. */
final class Sieve {
    private final List<Line> lines;
    private final BitSet out = new BitSet();

    Sieve(List<Line> lines) {
        this.lines = lines;
    }

    int size() {
        return lines.size();
    }

    Line line(int i) {
        return lines.get(i);
    }

    void leaveOut(int i) {
        out.set(i);
    }

    boolean isOut(int i) {
        return out.get(i);
    }

    /** The places of the lines still in the body. */
    List<Integer> kept() {
        return IntStream.range(0, size()).filter(i -> !isOut(i)).boxed().toList();
    }

    List<Line> body() {
        List<Line> body = new ArrayList<>();
        for (int i : kept()) {
            body.add(i > 0 && isOut(i - 1) ? line(i).after(Line.Gap.PAGE) : line(i));
        }
        return body;
    }

    List<Line> leftOut() {
        return out.stream().mapToObj(lines::get).toList();
    }
}
