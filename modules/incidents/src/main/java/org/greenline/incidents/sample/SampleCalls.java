package org.greenline.incidents.sample;

import java.util.List;
import java.util.Random;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/**
 * The sample calls, as their file has them.
 *
 * @param hours how busy each hour of the day is
 */
record SampleCalls(List<Integer> hours, List<SampleCall> calls) {
    /** @param sometimes a type that call takers now and then choose against the advice */
    record SampleCall(
            int weight,
            String words,
            String disposition,
            @Nullable EventCode sometimes) {}

    SampleCall draw(Random lot) {
        return calls.get(weighted(calls.stream().map(SampleCall::weight).toList(), lot));
    }

    int secondOfDay(Random lot) {
        return weighted(hours, lot) * 3600 + lot.nextInt(3600);
    }

    private static int weighted(List<Integer> weights, Random lot) {
        int left = lot.nextInt(weights.stream().mapToInt(Integer::intValue).sum());
        int index = 0;
        while (left >= weights.get(index)) {
            left -= weights.get(index++);
        }
        return index;
    }
}
