package org.greenline.eventtypes.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the words of one call say.
 *
 * @param facts each fact that the call proposes, with the words that propose it, quoted
 * @param words each phrase or lone word that is meant, by its {@linkplain CallReader#stemsOf stems}, as it was typed
 */
public record CallReading(Map<String, String> facts, Map<String, String> words) {
    /** As if the call had said these too. */
    public CallReading with(List<String> more) {
        Map<String, String> all = new HashMap<>(facts);
        more.forEach(fact -> all.putIfAbsent(fact, "“" + fact + "”"));
        return new CallReading(all, words);
    }
}
