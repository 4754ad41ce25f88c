package org.greenline.access.passwords;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PasswordRulesTest {

    @Test
    void aFewPlainWordsWillDo() {
        assertThatCode(() -> PasswordRules.check("night", "old", "ladder kettle moon"))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({
        "eleven char, at least 12",
        "the old password, must differ",
        "abababababababab, too easy",
        "Password1234, too easy",
        "NightNightNight1, too easy"
    })
    void aWeakPasswordIsRefusedWithTheReason(String chosen, String reason) {
        assertThatThrownBy(() -> PasswordRules.check("night", "the old password", chosen))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aPasswordTooLongToSignInWithCannotBeChosen() {
        assertThatThrownBy(() -> PasswordRules.check("night", "old", "ladder kettle ".repeat(15)))
                .hasMessageContaining("at most 200");
    }
}
