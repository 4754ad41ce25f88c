package org.greenline.continuity.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.greenline.schema.database.Databases;

/** What the launcher calls, by name. Each returns what it copied, or throws a {@link BackupFault}. */
public final class BackupCommands {

    private final Map<String, String> settings;

    /** @param settings under their configuration names, such as {@code greenline.db.url} */
    public BackupCommands(Map<String, String> settings) {
        this.settings = settings;
    }

    public String backup(Path file) {
        return attempt(() -> Backup.take(chosen(), file));
    }

    public String restore(Path file) {
        return attempt(() -> Restore.from(file, chosen()));
    }

    /** The embedded database is left as it is. */
    public String moveToPostgres(Path dataFolder) {
        Path file = dataFolder.resolve("backup-" + UUID.randomUUID() + ".zip");
        return attempt(() -> {
            try {
                Backup.take(Databases.embedded(dataFolder), file);
                return Restore.from(file, chosen());
            } finally {
                Files.deleteIfExists(file);
            }
        });
    }

    static String inOneLine(Exception failure) {
        // A failed batch quotes its rows, and leaves the reason to the next exception.
        Throwable reason = failure instanceof SQLException sql && sql.getNextException() != null
                ? sql.getNextException()
                : failure;
        String words = reason instanceof IOException ? reason.toString() : String.valueOf(reason.getMessage());
        return words.strip().lines().findFirst().orElse(words);
    }

    private DataSource chosen() {
        return Databases.chosenBy(name -> Optional.ofNullable(settings.get(name)));
    }

    private static String attempt(Callable<Manifest> work) {
        try {
            return work.call().inWords();
        } catch (Exception e) {
            throw new BackupFault(inOneLine(e), e);
        }
    }
}
