package org.greenline.access.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.greenline.access.provider.ClaimsReader.UserInfoSource;
import org.greenline.access.provider.ProviderRefused.Reason;
import org.junit.jupiter.api.Test;

class ClaimsReaderTest {

    private static final UserInfoSource NOT_ASKED = () -> {
        throw new AssertionError("UserInfo was asked");
    };
    private static final UserInfoSource FAILING = () -> {
        throw new IOException("it answered with status 503");
    };
    private static final Map<String, Object> OVERAGE = Map.of("_claim_names", Map.of("groups", "src1"));

    private String claim = "groups";

    @Test
    void userInfoIsNotAskedWhenTheIdTokenHasEverything() {
        assertThat(read(Map.of("preferred_username", "relief", "name", "Relief", "groups", "floor"), NOT_ASKED))
                .isEqualTo(new ProviderClaims("subject", "relief", "Relief", List.of("dispatcher")));
    }

    @Test
    void userInfoSuppliesOnlyWhatTheIdTokenLacks() {
        UserInfoSource userInfo = () -> Map.of("preferred_username", "other", "name", "Other", "groups", List.of("it"));

        assertThat(read(Map.of("preferred_username", "relief", "name", "", "groups", List.of("floor")), userInfo))
                .isEqualTo(new ProviderClaims("subject", "relief", "Other", List.of("dispatcher")));
        assertThat(read(Map.of("name", "Relief", "groups", ""), userInfo))
                .isEqualTo(new ProviderClaims("subject", "other", "Relief", List.of("admin")));
        assertThat(read(Map.of("groups", List.of()), userInfo).roles()).isEmpty();
    }

    @Test
    void aFailedReadRefusesTheSignInOnlyIfTheGroupsDependOnIt() {
        assertThat(refusal(Map.of("name", "Relief"), FAILING)).isEqualTo(Reason.GROUPS_UNREAD);
        assertThat(read(Map.of("groups", List.of("floor")), FAILING).roles()).containsExactly("dispatcher");
    }

    @Test
    void aClaimThatBothLeaveOutMeansNoGroups() {
        assertThat(read(Map.of(), () -> Map.of("name", "Relief")).roles()).isEmpty();
    }

    @Test
    void aClaimOfAnotherShapeIsNotTakenForNoGroups() {
        for (Object groups : List.of(7, true, Map.of("floor", true), List.of(Map.of("name", "floor")))) {
            assertThat(refusal(Map.of("groups", groups), Map::of)).isEqualTo(Reason.GROUPS_UNREAD);
            assertThat(refusal(Map.of(), () -> Map.of("groups", groups))).isEqualTo(Reason.GROUPS_UNREAD);
        }
    }

    @Test
    void groupsThatAreKeptElsewhereAreNotTakenForNoGroups() {
        assertThat(refusal(OVERAGE, NOT_ASKED)).isEqualTo(Reason.TOO_MANY_GROUPS);
        assertThat(refusal(Map.of("hasgroups", true), NOT_ASKED)).isEqualTo(Reason.TOO_MANY_GROUPS);
        assertThat(refusal(Map.of(), () -> OVERAGE)).isEqualTo(Reason.TOO_MANY_GROUPS);
    }

    @Test
    void withAppRolesTooManyGroupsDoNotMatter() {
        claim = "roles";
        Map<String, Object> idToken =
                Map.of("_claim_names", Map.of("groups", "src1"), "hasgroups", true, "roles", List.of("floor"));

        assertThat(read(idToken, Map::of).roles()).containsExactly("dispatcher");
        assertThat(read(OVERAGE, Map::of).roles()).isEmpty();
        assertThat(refusal(Map.of("_claim_names", Map.of("roles", "src1")), NOT_ASKED))
                .isEqualTo(Reason.TOO_MANY_GROUPS);
    }

    private Reason refusal(Map<String, Object> idToken, UserInfoSource userInfo) {
        return catchThrowableOfType(ProviderRefused.class, () -> read(idToken, userInfo))
                .reason();
    }

    private ProviderClaims read(Map<String, Object> idToken, UserInfoSource userInfo) {
        ProviderSettings settings = new ProviderSettings(
                URI.create("https://sign-in.example.org"),
                "greenline",
                "hush",
                "County",
                "openid profile",
                claim,
                Map.of("dispatcher", List.of("floor"), "admin", List.of("it")));
        return new ClaimsReader(settings).read("subject", idToken, userInfo);
    }
}
