package org.greenline.tables.files;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.greenline.kernel.BadInput;

/**
 * Cells in rows. Whatever the file was, they are held as delimited text and parsed as they are needed, which takes a
 * tenth of the memory of a string for each cell.
 *
 * @param name the sheet's; empty for a file that has none
 */
public record Grid(String name, String text, char separator, Origin origin) implements Serializable {
    static final int MOST_COLUMNS = 500;

    public enum Origin {
        TEXT,
        WORKBOOK,
        /** The headings are row 0, so that each feature is the row of its own number. */
        FEATURES
    }

    /** A row that is not empty, under the number that a spreadsheet shows beside it. */
    public record Line(long number, List<String> cells) {
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        public long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    /** The first rows, or as many of them as can be read with this separator. */
    public List<Line> top(int most) {
        List<Line> lines = new ArrayList<>();
        try {
            readWhile(line -> lines.add(line) && lines.size() < most);
        } catch (BadInput unreadable) {
            return lines;
        }
        return lines;
    }

    public void forEach(Consumer<Line> reader) {
        readWhile(line -> {
            reader.accept(line);
            return true;
        });
    }

    private void readWhile(Predicate<Line> reader) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        long number = origin == Origin.FEATURES ? -1 : 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                number++;
                Line line = new Line(
                        number,
                        record.stream().limit(MOST_COLUMNS).map(Cells::tidy).toList());
                if (line.filled() > 0 && !reader.test(line)) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw TableFile.refusal("A quotation mark in row %,d is never closed.".formatted(number + 1));
        }
    }
}
