package org.greenline.paging.vault;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import org.greenline.paging.channels.Secret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VaultTest {
    private static final Secret SECRET = new Secret("sample-pässword");

    @Test
    void onlyTheSameKeyOpensASecret() {
        String sealed = new Seal("one key").close(SECRET);

        assertThat(new String(Base64.getDecoder().decode(sealed), ISO_8859_1)).doesNotContain("sample");
        assertThat(new Seal("one key").open(sealed)).contains(SECRET);
        assertThat(new Seal("another key").open(sealed)).isEmpty();
    }

    @Test
    void equalSecretsAreNotStoredAlike() {
        Seal seal = new Seal("one key");

        assertThat(seal.close(SECRET)).isNotEqualTo(seal.close(SECRET));
    }

    @Test
    void aSecretDoesNotPrint() {
        assertThat(SECRET.toString()).doesNotContain("sample");
    }

    @Test
    void theKeyFileIsMadeOnceAndIsItsOwnersAlone(@TempDir Path folder) throws IOException {
        assertThat(Vault.keptIn(folder)).hasSizeGreaterThan(32).isEqualTo(Vault.keptIn(folder));
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(Files.getPosixFilePermissions(folder.resolve("paging.key")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }
}
