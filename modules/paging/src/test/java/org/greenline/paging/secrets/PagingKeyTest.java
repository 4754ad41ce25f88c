package org.greenline.paging.secrets;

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

class PagingKeyTest {
    private static final Secret SECRET = new Secret("sample-pässword");

    @Test
    void onlyTheSameKeyOpensASecret() {
        String sealed = new SecretCipher("one key").encrypt(SECRET);

        assertThat(new String(Base64.getDecoder().decode(sealed), ISO_8859_1)).doesNotContain("sample");
        assertThat(new SecretCipher("one key").decrypt(sealed)).contains(SECRET);
        assertThat(new SecretCipher("another key").decrypt(sealed)).isEmpty();
    }

    @Test
    void equalSecretsAreNotStoredAlike() {
        SecretCipher cipher = new SecretCipher("one key");

        assertThat(cipher.encrypt(SECRET)).isNotEqualTo(cipher.encrypt(SECRET));
    }

    @Test
    void aSecretDoesNotPrint() {
        assertThat(SECRET.toString()).doesNotContain("sample");
    }

    @Test
    void theKeyFileIsMadeOnceAndIsItsOwnersAlone(@TempDir Path folder) throws IOException {
        assertThat(PagingKey.readOrCreate(folder)).hasSizeGreaterThan(32).isEqualTo(PagingKey.readOrCreate(folder));
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(Files.getPosixFilePermissions(folder.resolve("paging.key")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }
}
