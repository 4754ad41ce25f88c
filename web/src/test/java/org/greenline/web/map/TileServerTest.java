package org.greenline.web.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TileServerTest {
    @Test
    void onlyTheOriginIsLetIntoThePolicy() {
        assertThat(TileServer.at("https://tiles.test:8443/a;b/{z}/{x}/{y}.png?key=1", "")
                        .origin())
                .isEqualTo("https://tiles.test:8443");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://tiles.test/map.png",
                "https://tiles.test; script-src */{z}/{x}/{y}",
                "https://tiles.test/{style}/{z}/{x}/{y}",
                "ftp://tiles.test/{z}/{x}/{y}"
            })
    void anAddressThatCannotWorkIsRefusedWithTheFormToUse(String url) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TileServer.at(url, ""))
                .withMessageContaining("{z}/{x}/{y}");
    }
}
