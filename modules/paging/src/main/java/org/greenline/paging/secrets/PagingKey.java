package org.greenline.paging.secrets;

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
import org.greenline.paging.channels.DeliveryFailure;
import org.greenline.paging.channels.Secret;
import org.jspecify.annotations.Nullable;

/** Holds the key: {@code GREENLINE_PAGING_KEY}, or else a file that it makes in the data folder when first asked. */
@ApplicationScoped
public class PagingKey {
    private static final int SHORTEST_KEY = 32;

    private @Nullable SecretCipher cipher;

    public String encrypt(Secret secret) {
        return cipher().encrypt(secret);
    }

    public Secret decrypt(String sealed) throws DeliveryFailure {
        if (sealed.isEmpty()) {
            return Secret.NONE;
        }
        try {
            return cipher().decrypt(sealed)
                    .orElseThrow(
                            () -> DeliveryFailure.temporary(
                                    "This server's paging key cannot decrypt the channel's secret. An admin must enter it again."));
        } catch (Conflict noKey) {
            throw DeliveryFailure.temporary(String.valueOf(noKey.getMessage()));
        }
    }

    private synchronized SecretCipher cipher() {
        if (cipher == null) {
            Config config = ConfigProvider.getConfig();
            Optional<String> given = config.getOptionalValue("greenline.paging.key", String.class);
            String key = given.orElseGet(() -> readOrCreate(Path.of(
                    config.getOptionalValue("greenline.data", String.class).orElse("data"))));
            if (key.length() < SHORTEST_KEY) {
                throw new Conflict("The paging key needs at least " + SHORTEST_KEY
                        + " random characters. See GREENLINE_PAGING_KEY.");
            }
            cipher = new SecretCipher(key);
        }
        return cipher;
    }

    static String readOrCreate(Path folder) {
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
