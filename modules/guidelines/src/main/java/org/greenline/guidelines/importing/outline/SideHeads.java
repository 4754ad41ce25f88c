package org.greenline.guidelines.importing.outline;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.importing.source.Line;
import org.greenline.guidelines.importing.source.Line.Gap;
import org.greenline.guidelines.importing.source.Line.Look;

/** Where a layout puts "Purpose" and "Policy" in a column beside their text, gives each a line of its own. */
final class SideHeads {
    private SideHeads() {}

    static List<Line> lifted(List<Line> lines) {
        // A single one is more likely a table's column head.
        if (lines.stream()
                        .filter(SideHeads::hasOne)
                        .map(line -> line.cells().get(0))
                        .distinct()
                        .count()
                < 2) {
            return lines;
        }
        List<Line> lifted = new ArrayList<>();
        for (Line line : lines) {
            if (hasOne(line)) {
                String head = line.cells().get(0);
                float size = line.look().size();
                lifted.add(new Line(head, Gap.PARAGRAPH, false, new Look(0, size, head), line.place()));
                lifted.add(new Line(beside(line), Gap.PARAGRAPH, false, new Look(0, size, ""), line.place()));
            } else {
                lifted.add(line);
            }
        }
        return lifted;
    }

    private static boolean hasOne(Line line) {
        List<String> cells = line.cells();
        return cells.size() > 1
                && Phrases.isSectionName(cells.get(0))
                && !beside(line).isBlank()
                && (cells.size() == 2 || Marker.of(Line.plain(beside(line))).isPresent());
    }

    private static String beside(Line line) {
        return line.text().substring(line.text().indexOf('\t') + 1);
    }
}
