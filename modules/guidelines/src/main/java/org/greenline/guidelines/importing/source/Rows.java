package org.greenline.guidelines.importing.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds tables that are drawn with nothing but white space. */
final class Rows {
    /** A number or bullet that a tab sets off from its text is not a column. */
    static final Pattern HANGING =
            Pattern.compile("\\(?\\p{Alnum}{1,4}[.)]|\\d{1,4}(\\.\\d{1,3}){1,7}\\.?|[^\\p{Alnum}]|o");

    private Rows() {}

    /** Neighbouring lines that are divided alike are rows. */
    static List<Line> marked(List<Line> lines) {
        List<Line> marked = new ArrayList<>(lines);
        for (int i = 1; i < lines.size(); i++) {
            int columns = columns(lines.get(i));
            if (columns > 1
                    && columns(lines.get(i - 1)) > 1
                    && (lines.get(i).gap() != Line.Gap.PARAGRAPH || columns == columns(lines.get(i - 1)))) {
                marked.set(i - 1, lines.get(i - 1).asRow());
                marked.set(i, lines.get(i).asRow());
            }
        }
        return marked;
    }

    private static int columns(Line line) {
        List<String> cells = line.cells();
        return line.bulleted() || HANGING.matcher(cells.get(0)).matches() ? 1 : cells.size();
    }
}
