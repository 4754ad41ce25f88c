package org.greenline.guidelines.importing.outline;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.greenline.guidelines.importing.patterns.LineKinds;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.importing.source.SourceLine.Gap;

/** A clause's text as it is gathered: lines joined into paragraphs, with its lists and tables kept. */
final class ClauseTextBuilder {
    private static final float SAME_INDENT = 3;
    private static final int FULL_LINE = 55;

    private enum Shape {
        NOTHING,
        PARAGRAPH,
        ITEM,
        ROW
    }

    private final StringBuilder text = new StringBuilder();
    private final Deque<Float> listIndents = new ArrayDeque<>();
    private Shape shape = Shape.NOTHING;
    private String lastLine = "";
    private String columnHeads = "";
    private float itemIndent;

    void open(String words) {
        if (!words.isBlank()) {
            start(Shape.PARAGRAPH, words.replaceAll("\\s+", " ").strip());
        }
    }

    void add(SourceLine line) {
        if (line.row()) {
            addRow(line);
        } else if (line.bulleted()) {
            addItem(line);
        } else if (isCarriedOnBy(line)) {
            // A hyphen at the end of a line is far more often a compound's than a broken word's.
            text.append(lastLine.matches(".*\\p{L}-") ? "" : " ").append(line.words());
            lastLine = line.words();
        } else {
            listIndents.clear();
            start(Shape.PARAGRAPH, line.words());
        }
    }

    /** Whether the line falls in the middle of a sentence. */
    boolean isBrokenAt(SourceLine line) {
        return isCarriedOnBy(line) && !LineKinds.endsInAStop(lastLine) && !lastLine.matches(".*[;,] (and|or|and/or)");
    }

    /** Whether a number on the next line would be the one that this line points to. */
    boolean endsInAReference() {
        return lastLine.matches(
                "(?i).*\\b(sections?|clauses?|paragraphs?|items?|policy|see|in|under|per|of|to|type|code|level)");
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    int length() {
        return text.length();
    }

    String text() {
        return text.toString();
    }

    private boolean isCarriedOnBy(SourceLine line) {
        if ((shape != Shape.PARAGRAPH && shape != Shape.ITEM) || line.row() || line.bulleted()) {
            return false;
        }
        boolean open = !LineKinds.endsInAStop(lastLine);
        boolean small = LineKinds.startsSmall(line.text());
        return switch (line.gap()) {
            case WRAP -> true;
            case LINE ->
                (open && (small || dangles()))
                        || (shape == Shape.ITEM && line.place().indent() > itemIndent + SAME_INDENT && open);
            case PAGE ->
                open
                        && (small
                                || dangles()
                                || (lastLine.length() > FULL_LINE
                                        && !line.allBold()
                                        && !LineKinds.isCapitals(line.text())));
            case PARAGRAPH -> open && small && lastLine.length() > FULL_LINE;
        };
    }

    private boolean dangles() {
        return lastLine.matches(".*(,|\\b(the|a|an|of|in|to|by|with|for|and|or|see|per|under|[Ss]ections?))");
    }

    private void addItem(SourceLine line) {
        itemIndent = line.place().indent();
        // Indents start afresh on a new page of converted text, so a list may step out past its first item.
        while (!listIndents.isEmpty() && listIndents.peek() > itemIndent - SAME_INDENT) {
            listIndents.pop();
        }
        start(Shape.ITEM, "  ".repeat(listIndents.size()) + "- " + line.words().substring(SourceLine.BULLET.length()));
        listIndents.push(itemIndent);
    }

    private void addRow(SourceLine line) {
        List<String> cells = line.cells();
        String row = cells.stream().map(cell -> cell.replace('|', '¦')).collect(joining(" | ", "| ", " |"));
        if (shape != Shape.ROW) {
            columnHeads = row;
        } else if (line.gap() == Gap.PAGE && row.equals(columnHeads)) {
            return;
        }
        start(Shape.ROW, row);
    }

    private void start(Shape next, String words) {
        if (shape != Shape.NOTHING) {
            text.append(next == shape && next != Shape.PARAGRAPH ? "\n" : "\n\n");
        }
        text.append(words);
        lastLine = words;
        shape = next;
    }
}
