package org.greenline.guidelines.comparison;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A clause's rules of one kind, drawn as a table, with what changed in each cell. */
public record MarkedTable(List<String> columns, List<List<Wording>> rows) {
    private static final int SHORTEST_TYPED_LIST = 3;

    /** With its headings, and without the columns that are empty. */
    public Wording words() {
        List<Integer> used = IntStream.range(0, columns.size())
                .filter(column -> rows.stream().anyMatch(row -> row.get(column).length() > 0))
                .boxed()
                .toList();
        return Wording.table(
                Stream.concat(Stream.of(columns.stream().map(Wording::of).toList()), rows.stream())
                        .map(row -> used.stream().map(row::get).toList())
                        .toList());
    }

    public boolean changed() {
        return rows.stream().flatMap(List::stream).anyMatch(Wording::differs);
    }

    /** A row on one line. */
    public static String inWords(List<Wording> row) {
        return row.stream().map(Wording::plain).filter(cell -> !cell.isEmpty()).collect(joining(" · "));
    }

    public MarkedTable without(Mark mark) {
        return new MarkedTable(
                columns,
                rows.stream()
                        .map(row -> row.stream().map(cell -> cell.without(mark)).toList())
                        .filter(row -> row.stream().anyMatch(cell -> cell.length() > 0))
                        .toList());
    }

    /** Whether a reader could take the block for this table: any typed table, or a list that goes through its rows. */
    boolean isRivalledBy(Wording block) {
        List<Line> lines = block.lines();
        if (lines.stream().anyMatch(line -> line.shape() == Line.Shape.ROW)) {
            return true;
        }
        List<String> names = rows.stream()
                .map(row -> row.get(0).without(Mark.REMOVED).plain())
                .toList();
        long repeated = lines.stream()
                .filter(line -> line.shape() == Line.Shape.ITEM)
                .map(line -> line.cells().get(0).stream().map(Line.Span::text).collect(joining(" ")))
                .filter(item -> names.stream().anyMatch(name -> opensWith(item, name)))
                .count();
        return repeated >= SHORTEST_TYPED_LIST && repeated * 2 > lines.size();
    }

    private static boolean opensWith(String item, String name) {
        return !name.isEmpty()
                && item.startsWith(name)
                && !Character.isLetterOrDigit((item + " ").charAt(name.length()));
    }
}
