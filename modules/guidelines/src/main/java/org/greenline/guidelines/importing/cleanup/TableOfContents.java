package org.greenline.guidelines.importing.cleanup;

import java.util.List;
import java.util.regex.Pattern;
import org.greenline.guidelines.importing.source.SourceLine;

/** Leaves out a table of contents, whose entries would pass for a second set of clauses. */
public final class TableOfContents {
    private static final Pattern HEADING = Pattern.compile("(?i)(table of )?contents:?");
    private static final Pattern ENTRY = Pattern.compile("(?:\\t|\\. ?\\. ?\\. ?|… ?)\\d{1,4}$");

    private TableOfContents() {}

    public static void removeFrom(BodyLines bodyLines) {
        List<Integer> kept = bodyLines.kept();
        for (int i = 0; i < kept.size(); i++) {
            if (HEADING.matcher(bodyLines.line(kept.get(i)).words()).matches()) {
                int end = i + 1;
                while (end < kept.size() && isEntry(bodyLines.line(kept.get(end)))) {
                    end++;
                }
                if (end - i > 2) {
                    kept.subList(i, end).forEach(bodyLines::leaveOut);
                }
            }
        }
    }

    private static boolean isEntry(SourceLine line) {
        return ENTRY.matcher(line.text()).find();
    }
}
