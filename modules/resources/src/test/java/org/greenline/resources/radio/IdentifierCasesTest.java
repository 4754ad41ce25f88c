package org.greenline.resources.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.greenline.resources.Starter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Model-labelled identifiers. A filled cell is a pattern, in any letter case. */
class IdentifierCasesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(
            resources = {"/identifiers.tsv", "/more-identifiers.tsv"},
            delimiter = '\t',
            numLinesToSkip = 1)
    void decodesAsLabelled(
            String input,
            String valid,
            String clause,
            String agency,
            String kind,
            String station,
            String zone,
            String position) {
        Reading reading = IdentifierDecoder.of(Starter.MANUAL).decode(input);

        assertThat(reading).isInstanceOf(valid.equals("yes") ? Identifier.class : Rejection.class);
        if (reading instanceof Identifier identifier) {
            fits(identifier.citation().clause(), whole(clause));
            fits(identifier.owner() == null ? null : identifier.owner().macsIdOrName(), agency);
            fits(identifier.kind(), kind);
            fits(identifier.station(), whole(station));
            fits(identifier.zone(), whole(zone));
            fits(identifier.position(), position);
        }
    }

    private static String whole(String pattern) {
        return pattern == null ? null : "^(" + pattern + ")$";
    }

    private static void fits(Object actual, String pattern) {
        if (pattern != null) {
            assertThat(String.valueOf(actual)).containsPattern(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE));
        }
    }
}
