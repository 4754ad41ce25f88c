package org.greenline.access.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProviderSettingsTest {

    private final Map<String, String> settings = new HashMap<>(Map.of(
            "issuer", "https://sign-in.example.org/realms/county",
            "client", "greenline",
            "secret", "hush",
            "roles", "Dispatcher = CN=Floor,OU=Fire; dispatcher=relief; admin=it;"));

    @Test
    void aRoleMayHaveSeveralGroupsAndAGroupMayBeADirectoryName() {
        assertThat(read().orElseThrow().rolesOf(List.of("CN=Floor,OU=Fire", "it")))
                .containsExactly("admin", "dispatcher");
        assertThat(read().orElseThrow().rolesOf(List.of("relief"))).containsExactly("dispatcher");
        assertThat(read().orElseThrow().rolesOf(List.of("admin"))).isEmpty();
    }

    @Test
    void withNoIssuerThereIsNoProvider() {
        settings.remove("issuer");

        assertThat(read()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "issuer, http://sign-in.example.org",
        "issuer, http://localhost.example.org",
        "roles, chief=it",
        "roles, admin",
        "secret,"
    })
    void aWrongSettingIsNamed(String name, String value) {
        settings.put(name, value);

        assertThatThrownBy(this::read).hasMessageStartingWith("GREENLINE_OIDC_" + name.toUpperCase(Locale.ROOT));
    }

    private Optional<ProviderSettings> read() {
        return ProviderSettings.read(name -> Optional.ofNullable(settings.get(name.replace("greenline.oidc.", ""))));
    }
}
