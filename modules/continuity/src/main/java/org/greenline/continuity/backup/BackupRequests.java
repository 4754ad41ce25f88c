package org.greenline.continuity.backup;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.ConfigProvider;
import org.greenline.schema.database.CentreDatabase;

/**
 * Takes the backups that the launcher asks for by leaving a file in the data folder. No other process can open the
 * embedded database while the server runs, and this way needs no port and no password.
 */
@ApplicationScoped
public class BackupRequests {

    private static final Logger LOG = Logger.getLogger(BackupRequests.class.getName());

    private final Path folder = Path.of(ConfigProvider.getConfig()
            .getOptionalValue("greenline.data", String.class)
            .orElse("data"));

    @Resource
    ManagedExecutorService threads;

    /** {@code backup-7.request} is answered with {@code backup-7.zip}, then {@code .done} or {@code .failed}. */
    public void answer() {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "backup-*.request")) {
            for (Path request : requests) {
                if (Files.deleteIfExists(request)) {
                    threads.execute(() -> take(request.getFileName().toString().replace(".request", "")));
                }
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "The data folder cannot be read", e);
        }
    }

    private void take(String name) {
        try {
            reply(
                    name + ".done",
                    Backup.take(new CentreDatabase(), folder.resolve(name + ".zip"))
                            .inWords());
        } catch (SQLException | IOException | RuntimeException e) {
            LOG.log(Level.WARNING, "A backup failed", e);
            reply(name + ".failed", BackupCommands.inOneLine(e));
        }
    }

    private void reply(String name, String words) {
        try {
            Files.move(Files.writeString(folder.resolve(name + ".part"), words), folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
