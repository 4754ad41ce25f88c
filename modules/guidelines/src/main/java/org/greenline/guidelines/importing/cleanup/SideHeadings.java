package org.greenline.guidelines.importing.cleanup;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.importing.patterns.ClauseNumber;
import org.greenline.guidelines.importing.patterns.LineKinds;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.importing.source.SourceLine.Gap;
import org.greenline.guidelines.importing.source.SourceLine.Look;

/** Where a layout puts "Purpose" and "Policy" in a column beside their text, gives each a line of its own. */
public final class SideHeadings {
    private SideHeadings() {}

    public static List<SourceLine> onOwnLines(List<SourceLine> lines) {
        // A single one is more likely a table's column head.
        if (lines.stream()
                        .filter(SideHeadings::hasOne)
                        .map(line -> line.cells().get(0))
                        .distinct()
                        .count()
                < 2) {
            return lines;
        }
        List<SourceLine> lifted = new ArrayList<>();
        for (SourceLine line : lines) {
            if (hasOne(line)) {
                String head = line.cells().get(0);
                float size = line.look().size();
                lifted.add(new SourceLine(head, Gap.PARAGRAPH, false, new Look(0, size, head), line.place()));
                lifted.add(new SourceLine(beside(line), Gap.PARAGRAPH, false, new Look(0, size, ""), line.place()));
            } else {
                lifted.add(line);
            }
        }
        return lifted;
    }

    private static boolean hasOne(SourceLine line) {
        List<String> cells = line.cells();
        return cells.size() > 1
                && LineKinds.isSectionName(cells.get(0))
                && !beside(line).isBlank()
                && (cells.size() == 2
                        || ClauseNumber.of(SourceLine.plain(beside(line))).isPresent());
    }

    private static String beside(SourceLine line) {
        return line.text().substring(line.text().indexOf('\t') + 1);
    }
}
