package org.greenline.guidelines.printing;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows as a CSV file that a spreadsheet opens safely. */
public final class CsvWriter {
    private CsvWriter() {}

    /** Begins with a byte order mark, without which Excel misreads accented names. Numbers stay numbers. */
    public static String csv(List<String> header, Iterable<? extends List<?>> rows) {
        StringBuilder text = new StringBuilder();
        try {
            print(header, rows, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The same in UTF-8, each row as it comes. Leaves the stream open. */
    public static void write(List<String> header, Iterable<? extends List<?>> rows, OutputStream out)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        print(header, rows, text);
        text.flush();
    }

    private static void print(List<String> header, Iterable<? extends List<?>> rows, Appendable text)
            throws IOException {
        CSVPrinter out = CSVFormat.RFC4180.print(text.append('\uFEFF'));
        out.printRecord(header);
        for (List<?> row : rows) {
            out.printRecord(row.stream()
                    .map(cell -> cell instanceof String words ? withoutFormula(words) : cell)
                    .toList());
        }
    }

    /** A spreadsheet runs a cell that starts like a formula; an apostrophe makes it text. */
    private static String withoutFormula(String cell) {
        return cell.matches("(?s)\\s*[=+\\-@＝＋－＠].*") ? "'" + cell : cell;
    }
}
