package org.greenline.review.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Why an incident was found: one of its texts, cut down to what is around the words sought.
 *
 * @param parts the excerpt, in order
 */
public record Match(String source, List<Part> parts) {
    private static final int AROUND = 40;

    /** A stretch of the excerpt, which was sought or only stands beside what was. */
    public record Part(String text, boolean sought) {}

    static Match of(Passage passage, List<TextRange> folded) {
        String text = passage.text();
        List<TextRange> spans = folded.stream()
                .map(span -> Folding.unfold(text, span))
                .sorted(Comparator.comparingInt(TextRange::start))
                .toList();
        List<Part> parts = new ArrayList<>();
        int done = 0;
        for (TextRange span : spans) {
            if (span.start() > done) {
                String gap = text.substring(done, span.start());
                parts.add(new Part(done == 0 ? end(gap) : ends(gap), false));
            }
            if (span.end() > done) {
                parts.add(new Part(text.substring(Math.max(done, span.start()), span.end()), true));
                done = span.end();
            }
        }
        if (done < text.length()) {
            parts.add(new Part(start(text.substring(done)), false));
        }
        return new Match(passage.source(), parts);
    }

    private static String ends(String text) {
        return text.length() <= 3 * AROUND ? text : start(text) + end(text).substring(1);
    }

    private static String start(String text) {
        if (text.codePointCount(0, text.length()) <= AROUND) {
            return text;
        }
        int most = text.offsetByCodePoints(0, AROUND);
        int space = text.lastIndexOf(' ', most);
        return text.substring(0, space > 0 ? space : most) + "…";
    }

    private static String end(String text) {
        if (text.codePointCount(0, text.length()) <= AROUND) {
            return text;
        }
        int least = text.offsetByCodePoints(text.length(), -AROUND);
        int space = text.indexOf(' ', least);
        return "…" + text.substring(space < 0 ? least : space);
    }
}
