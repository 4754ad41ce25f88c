package org.greenline.guidelines.importing.outline;

import java.util.List;
import java.util.regex.Pattern;
import org.greenline.guidelines.importing.source.Line;

/** Leaves out a table of contents, whose entries would pass for a second set of clauses. */
final class Contents {
    private static final Pattern HEADING = Pattern.compile("(?i)(table of )?contents:?");
    private static final Pattern ENTRY = Pattern.compile("(?:\\t|\\. ?\\. ?\\. ?|… ?)\\d{1,4}$");

    private Contents() {}

    static void sift(Sieve sieve) {
        List<Integer> kept = sieve.kept();
        for (int i = 0; i < kept.size(); i++) {
            if (HEADING.matcher(sieve.line(kept.get(i)).words()).matches()) {
                int end = i + 1;
                while (end < kept.size() && isEntry(sieve.line(kept.get(end)))) {
                    end++;
                }
                if (end - i > 2) {
                    kept.subList(i, end).forEach(sieve::leaveOut);
                }
            }
        }
    }

    private static boolean isEntry(Line line) {
        return ENTRY.matcher(line.text()).find();
    }
}
