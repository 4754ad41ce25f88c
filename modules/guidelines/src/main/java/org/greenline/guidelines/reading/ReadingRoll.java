package org.greenline.guidelines.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.greenline.guidelines.Standing;
import org.jspecify.annotations.Nullable;

/** Who has and has not acknowledged one revision, those who have not first. */
public record ReadingRoll(String document, String name, int revision, Standing standing, List<Reader> readers) {

    public record Reader(
            String username,
            String displayName,
            List<String> roles,
            @Nullable Instant acknowledgedAt) {}

    public long outstanding() {
        return readers.stream()
                .filter(reader -> reader.acknowledgedAt() == null)
                .count();
    }

    /** Begins with a byte order mark, without which Excel misreads accented names. */
    public static String csv(List<ReadingRoll> rolls) {
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter out = CSVFormat.RFC4180.print(text)) {
            out.printRecord("Document", "Revision", "User name", "Name", "Roles", "Acknowledged", "At (UTC)");
            for (ReadingRoll roll : rolls) {
                for (Reader reader : roll.readers()) {
                    out.printRecord(
                            inert(roll.name()),
                            roll.revision(),
                            inert(reader.username()),
                            inert(reader.displayName()),
                            String.join(" ", reader.roles()),
                            reader.acknowledgedAt() == null ? "no" : "yes",
                            reader.acknowledgedAt());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A spreadsheet runs a cell that starts like a formula; an apostrophe makes it text. */
    private static String inert(String cell) {
        return cell.matches("(?s)\\s*[=+\\-@＝＋－＠].*") ? "'" + cell : cell;
    }
}
