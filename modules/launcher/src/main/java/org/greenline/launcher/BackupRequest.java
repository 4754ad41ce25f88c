package org.greenline.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Asks the running server for a backup, through files in its data folder. */
final class BackupRequest {

    /** Long enough for a server that is still starting. */
    private static final Duration PICK_UP = Duration.ofMinutes(2);

    private static final int POLL_MILLIS = 200;

    private final Path data;
    private final String name = "backup-" + UUID.randomUUID();

    BackupRequest(Path data) {
        this.data = data;
    }

    /** Returns what the server says that it copied. */
    String into(Path file) throws IOException, InterruptedException {
        Instant latest = Instant.now().plus(PICK_UP);
        Files.createFile(part("request"));
        try {
            while (Files.notExists(part("done"))) {
                if (Files.exists(part("failed"))) {
                    throw new CannotStart("The backup failed: " + Files.readString(part("failed")));
                }
                if (!DataFolder.isInUse(data)
                        || (Files.exists(part("request")) && Instant.now().isAfter(latest))) {
                    throw new CannotStart("The server stopped answering, so no backup was made. Try again.");
                }
                Thread.sleep(POLL_MILLIS);
            }
            Files.move(part("zip"), file);
            return Files.readString(part("done"));
        } finally {
            for (String ending : List.of("request", "done", "failed", "zip")) {
                Files.deleteIfExists(part(ending));
            }
        }
    }

    private Path part(String ending) {
        return data.resolve(name + "." + ending);
    }
}
