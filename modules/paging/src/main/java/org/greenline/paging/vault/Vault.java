package org.greenline.paging.vault;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.greenline.access.Secrets;
import org.greenline.kernel.Conflict;
import org.greenline.paging.channels.Secret;
import org.greenline.paging.channels.Undelivered;
import org.jspecify.annotations.Nullable;

/** Holds the key: {@code GREENLINE_PAGING_KEY}, or else a file that it makes in the data folder when first asked. */
@ApplicationScoped
public class Vault {
    private static final int SHORTEST_KEY = 32;

    private @Nullable Seal seal;

    public String close(Secret secret) {
        return seal().close(secret);
    }

    public Secret open(String sealed) throws Undelivered {
        if (sealed.isEmpty()) {
            return Secret.NONE;
        }
        try {
            return seal().open(sealed)
                    .orElseThrow(
                            () -> Undelivered.forNow(
                                    "This server's paging key cannot decrypt the channel's secret. An admin must enter it again."));
        } catch (Conflict noKey) {
            throw Undelivered.forNow(String.valueOf(noKey.getMessage()));
        }
    }

    private synchronized Seal seal() {
        if (seal == null) {
            Config config = ConfigProvider.getConfig();
            Optional<String> given = config.getOptionalValue("greenline.paging.key", String.class);
            String key = given.orElseGet(() -> keptIn(Path.of(
                    config.getOptionalValue("greenline.data", String.class).orElse("data"))));
            if (key.length() < SHORTEST_KEY) {
                throw new Conflict("The paging key needs at least " + SHORTEST_KEY
                        + " random characters. See GREENLINE_PAGING_KEY.");
            }
            seal = new Seal(key);
        }
        return seal;
    }

    static String keptIn(Path folder) {
        Path file = folder.resolve("paging.key");
        try {
            if (Files.notExists(file)) {
                // A temporary file is its owner's alone, and a crash cannot leave half of one under the real name.
                Path fresh = Files.createTempFile(Files.createDirectories(folder), "paging", ".tmp");
                Files.writeString(fresh, Secrets.token(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                Files.move(fresh, file);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new Conflict("The paging key " + file + " cannot be read or made. Set GREENLINE_PAGING_KEY.");
        }
    }
}
