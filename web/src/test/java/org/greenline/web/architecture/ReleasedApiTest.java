package org.greenline.web.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written against a release must compile and run against this build. */
class ReleasedApiTest {

    private static final Map<String, List<String>> BUILT = ReleasedApi.built();

    static Set<String> releasedTypes() {
        return ReleasedApi.SIGNATURES.keySet();
    }

    @ParameterizedTest
    @MethodSource("releasedTypes")
    void aReleasedTypeKeepsEverySignatureAndAsksNothingNewOfItsImplementers(String type) {
        List<String> released = ReleasedApi.SIGNATURES.get(type);
        List<String> built = BUILT.get(type);

        assertThat(built).as("%s is still a public type", type).isNotNull();
        assertThat(built).as("The signatures of %s", type).containsAll(released);
        assertThat(built.stream().filter(line -> line.startsWith("public abstract ")))
                .as("The abstract methods of %s", type)
                .allMatch(released::contains);
    }
}
