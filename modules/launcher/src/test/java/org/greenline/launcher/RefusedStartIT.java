package org.greenline.launcher;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.greenline.harness.Launch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusedStartIT {

    @TempDir
    static Path folder;

    @Test
    void aTakenPortIsOneLine() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            String port = String.valueOf(taken.getLocalPort());

            assertThat(refusal(Map.of("GREENLINE_PORT", port)))
                    .singleElement()
                    .asString()
                    .contains("127.0.0.1:" + port, "GREENLINE_PORT");
        }
    }

    @Test
    void anUnknownFlagIsOneLine() throws Exception {
        assertThat(refusal(Map.of(), "--dmeo")).singleElement().asString().contains("--dmeo", "--demo");
    }

    @Test
    void aDataFolderThatIsAFileIsOneLine() throws Exception {
        Files.writeString(folder.resolve("notes.txt"), "", CREATE, WRITE);

        assertThat(refusal(Map.of("GREENLINE_DATA", "notes.txt")))
                .singleElement()
                .asString()
                .contains("notes.txt is a file");
    }

    @Test
    void anUnreachableDatabaseIsOneLineAfterTheProgress() throws Exception {
        String nobody = "127.0.0.1:" + Launch.freePort();

        List<String> lines = refusal(Map.of("GREENLINE_DB_URL", "jdbc:postgresql://" + nobody + "/cad?password=hush"));

        assertThat(lines).hasSize(2);
        assertThat(lines.get(1)).contains("Cannot open the database", nobody).doesNotContain("hush");
    }

    private static List<String> refusal(Map<String, String> settings, String... flags) throws Exception {
        try (Launch launch = new Launch(folder, settings, flags)) {
            assertThat(launch.exitStatus()).isEqualTo(1);
            return launch.lines();
        }
    }
}
