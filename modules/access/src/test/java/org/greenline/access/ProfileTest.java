package org.greenline.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {

    @Test
    void whatWasTypedIsTidied() {
        Profile typed =
                new Profile(" Night.1 ", " Night  Shift ", List.of("Liaison", "admin", "admin"), "", "srs", true);
        assertThat(typed.checked())
                .isEqualTo(new Profile("night.1", "Night Shift", List.of("admin", "liaison"), "", "SRS", true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "two words", "-dash", "<b>", "nul\0x", "System", "anonymous", "..", "=1@x", "a/b"})
    void aUserNameThatCouldMisleadALogIsRefused(String name) {
        assertThat(faultIn(new Profile(name, "Name", List.of("admin"), "", "", true)))
                .isEqualTo("username");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "O'Relief@county.example",
                "relief_city.example#EXT#@county.example",
                "a.b-c_d!e#f^g~h@county.example",
                "_relief@county.example",
                "'relief@county.example",
                "relief+cad@city.example",
                "released@"
            })
    void aUserNameThatEntraAllowsIsAccepted(String name) {
        assertThat(new Profile(name, "Name", List.of("admin"), "", "", true)
                        .checked()
                        .username())
                .isEqualToIgnoringCase(name);
    }

    @Test
    void aUserNameHasAtMost113Characters() {
        String longest = "n".repeat(64) + "@" + "d".repeat(48);

        assertThat(Profile.couldBeUsername(longest)).isTrue();
        assertThat(faultIn(new Profile(longest + "d", "Name", List.of("admin"), "", "", true)))
                .isEqualTo("username");
    }

    @Test
    void anAccountHoldsAtLeastOneRoleAndOnlyKnownOnes() {
        assertThat(faultIn(new Profile("night", "Name", List.of(), "", "", true)))
                .isEqualTo("roles");
        assertThat(faultIn(new Profile("night", "Name", List.of("admin", "root"), "", "", true)))
                .isEqualTo("roles");
    }

    @Test
    void onlyALiaisonSpeaksForAnAgency() {
        assertThat(faultIn(new Profile("night", "Name", List.of("dispatcher"), "", "SRS", true)))
                .isEqualTo("agency");
    }

    @Test
    void aOneTimePasswordGrantsNoRole() {
        Profile admin = new Profile("admin", "Name", List.of("admin"), "", "", true);
        assertThat(new Identity(admin, true).roles()).isEmpty();
        assertThat(new Identity(admin, false).roles()).containsExactly("admin");
    }

    private static String faultIn(Profile profile) {
        return catchThrowableOfType(BadInput.class, profile::checked).field();
    }
}
