package org.greenline.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {

    @Test
    void withNothingSetOnlyThisMachineCanConnect() {
        Settings settings = Settings.read(List.of(), Map.of("GREENLINE_HOST", ""));

        assertThat(settings.listener().getAddress().isLoopbackAddress()).isTrue();
        assertThat(settings.address()).hasToString("http://127.0.0.1:8080/");
        assertThat(settings.data()).isEqualTo(Path.of("data").toAbsolutePath());
        assertThat(settings.demo()).isFalse();
    }

    @Test
    void listeningEverywhereStillGivesAnAddressThatABrowserCanOpen() {
        Settings settings = Settings.read(List.of(), Map.of("GREENLINE_HOST", "0.0.0.0", "GREENLINE_PORT", "9000"));

        assertThat(settings.address()).hasToString("http://127.0.0.1:9000/");
    }

    @ParameterizedTest
    @CsvSource({
        "GREENLINE_PORT, eighty",
        "GREENLINE_PORT, 0",
        "GREENLINE_PORT, 65536",
        "GREENLINE_PORT, 99999999999",
        "GREENLINE_HOST, 127.0.0.1:8080",
        "GREENLINE_ZONE, Sonoma",
        "GREENLINE_DATA, data;AUTO_SERVER=TRUE",
        "GREENLINE_DB_URL, postgres://127.0.0.1/greenline"
    })
    void aBadSettingIsNamed(String name, String value) {
        assertThatThrownBy(() -> Settings.read(List.of(), Map.of(name, value)))
                .isInstanceOf(CannotStart.class)
                .hasMessageStartingWith(name);
    }
}
