package org.greenline.guidelines.printing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows as a CSV file that a spreadsheet opens safely. */
public final class CsvWriter {
    private CsvWriter() {}

    /** Begins with a byte order mark, without which Excel misreads accented names. Numbers stay numbers. */
    public static String csv(List<String> header, Iterable<? extends List<?>> rows) {
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter out = CSVFormat.RFC4180.print(text)) {
            out.printRecord(header);
            for (List<?> row : rows) {
                out.printRecord(row.stream().map(cell -> cell instanceof String words ? withoutFormula(words) : cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A spreadsheet runs a cell that starts like a formula; an apostrophe makes it text. */
    private static String withoutFormula(String cell) {
        return cell.matches("(?s)\\s*[=+\\-@＝＋－＠].*") ? "'" + cell : cell;
    }
}
