package org.greenline.paging.channels;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A self-signed certificate for 127.0.0.1 and no other name, made once a run so that no key is kept in the source. */
record LoopbackCertificate(Path store, String pem, SSLContext server) {
    static final String PASSWORD = "changeit";
    static final LoopbackCertificate MADE = make();

    private static LoopbackCertificate make() {
        try {
            Path store = Files.createTempDirectory(Path.of("target"), "tls").resolve("loopback.p12");
            Process keytool = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "keytool")
                                    .toString(),
                            "-genkeypair",
                            "-keyalg",
                            "EC",
                            "-alias",
                            "loopback",
                            "-dname",
                            "CN=Greenline test",
                            "-ext",
                            "san=ip:127.0.0.1",
                            "-storepass",
                            PASSWORD,
                            "-keystore",
                            store.toString())
                    .start();
            try {
                assertThat(keytool.waitFor(2, TimeUnit.MINUTES))
                        .as("keytool ended")
                        .isTrue();
            } finally {
                keytool.destroyForcibly();
            }
            assertThat(keytool.exitValue()).as("keytool's exit status").isZero();

            KeyStore keys = KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
            KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            own.init(keys, PASSWORD.toCharArray());
            SSLContext server = SSLContext.getInstance("TLS");
            server.init(own.getKeyManagers(), null, null);
            String body = Base64.getMimeEncoder()
                    .encodeToString(keys.getCertificate("loopback").getEncoded());
            return new LoopbackCertificate(
                    store, "-----BEGIN CERTIFICATE-----\n" + body + "\n-----END CERTIFICATE-----", server);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
