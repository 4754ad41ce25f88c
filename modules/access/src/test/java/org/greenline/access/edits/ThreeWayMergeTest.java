package org.greenline.access.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.greenline.access.Profile;
import org.junit.jupiter.api.Test;

class ThreeWayMergeTest {
    private static final Profile SHOWN = profile("Day", "Clerk", true, "admin", "dispatcher");

    @Test
    void aFieldThatWasNotTouchedTakesTheOtherPersonsChange() {
        Profile typed = profile("Night", "Clerk", true, "admin", "dispatcher");
        Profile now = profile("Day", "Clerk", false, "admin", "dispatcher");

        assertThat(ThreeWayMerge.of(SHOWN, typed, now))
                .isEqualTo(profile("Night", "Clerk", false, "admin", "dispatcher"));
    }

    @Test
    void aFieldThatBothChangedKeepsWhatWasTyped() {
        assertThat(ThreeWayMerge.of("Day", "Night", "Swing")).isEqualTo("Night");
    }

    @Test
    void aRoleThatWasTakenAwayDoesNotComeBackWithOneThatIsAdded() {
        Profile typed = profile("Day", "Clerk", true, "admin", "dispatcher", "supervisor");
        Profile now = profile("Day", "Clerk", true, "dispatcher");

        assertThat(ThreeWayMerge.of(SHOWN, typed, now).roles()).containsExactly("dispatcher", "supervisor");
    }

    @Test
    void aBrowsersLineEndsAreNoChange() {
        assertThat(ThreeWayMerge.of("a\nb", "a\r\nb", "a")).isEqualTo("a");
    }

    private static Profile profile(String name, String title, boolean enabled, String... roles) {
        return new Profile("test", name, List.of(roles), title, "", enabled);
    }
}
