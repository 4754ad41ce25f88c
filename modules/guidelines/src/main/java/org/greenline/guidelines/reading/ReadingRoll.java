package org.greenline.guidelines.reading;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.greenline.guidelines.Standing;
import org.greenline.guidelines.printing.CsvWriter;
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

    public static String csv(List<ReadingRoll> rolls) {
        return CsvWriter.csv(
                List.of("Document", "Revision", "User name", "Name", "Roles", "Acknowledged", "At (UTC)"),
                rolls.stream()
                        .flatMap(roll -> roll.readers().stream().map(roll::row))
                        .toList());
    }

    private List<Object> row(Reader reader) {
        return List.of(
                name,
                revision,
                reader.username(),
                reader.displayName(),
                String.join(" ", reader.roles()),
                reader.acknowledgedAt() == null ? "no" : "yes",
                Objects.toString(reader.acknowledgedAt(), ""));
    }
}
