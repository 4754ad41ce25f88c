package org.greenline.guidelines.importing.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds tables that are drawn with nothing but white space. */
public final class WhitespaceTables {
    /** A number or bullet that a tab sets off from its text is not a column. */
    public static final Pattern HANGING =
            Pattern.compile("\\(?\\p{Alnum}{1,4}[.)]|\\d{1,4}(\\.\\d{1,3}){1,7}\\.?|[^\\p{Alnum}]|o");

    private WhitespaceTables() {}

    /** Neighbouring lines that are divided alike are rows. */
    public static List<SourceLine> marked(List<SourceLine> lines) {
        List<SourceLine> marked = new ArrayList<>(lines);
        for (int i = 1; i < lines.size(); i++) {
            int columns = columns(lines.get(i));
            if (columns > 1
                    && columns(lines.get(i - 1)) > 1
                    && (lines.get(i).gap() != SourceLine.Gap.PARAGRAPH || columns == columns(lines.get(i - 1)))) {
                marked.set(i - 1, lines.get(i - 1).asRow());
                marked.set(i, lines.get(i).asRow());
            }
        }
        return marked;
    }

    private static int columns(SourceLine line) {
        List<String> cells = line.cells();
        return line.bulleted() || HANGING.matcher(cells.get(0)).matches() ? 1 : cells.size();
    }
}
