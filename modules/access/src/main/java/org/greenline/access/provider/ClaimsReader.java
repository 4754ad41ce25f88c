package org.greenline.access.provider;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.greenline.access.provider.ProviderRefused.Reason;

/**
 * Takes each claim from the ID token, or else from UserInfo. Having no role revokes a user's sign-ins and tokens, so
 * groups that could not be read refuse the sign-in here, before any account is touched.
 */
final class ClaimsReader {

    /** Asked only when the ID token lacks something. */
    interface UserInfoSource {
        Map<String, Object> read() throws IOException;
    }

    private static final Logger LOG = Logger.getLogger(ClaimsReader.class.getName());
    private static final String USERNAME = "preferred_username";
    private static final String NAME = "name";

    private final ProviderSettings settings;
    private final String groupsClaim;

    ClaimsReader(ProviderSettings settings) {
        this.settings = settings;
        this.groupsClaim = settings.groupsClaim();
    }

    ProviderClaims read(String subject, Map<String, Object> idToken, UserInfoSource source) {
        refuseIfGroupsAreElsewhere(idToken);
        boolean hasGroups = hasGroups(idToken);
        Map<String, Object> userInfo = Map.of();
        if (!hasGroups
                || text(idToken, USERNAME).isEmpty()
                || text(idToken, NAME).isEmpty()) {
            try {
                userInfo = source.read();
            } catch (IOException e) {
                String why = "UserInfo could not be read: " + e.getMessage();
                if (!hasGroups) {
                    throw ProviderRefused.logged(
                            Reason.GROUPS_UNREAD, "the ID token has no claim " + groupsClaim + ", and " + why);
                }
                LOG.warning(why);
            }
        }
        return new ProviderClaims(
                subject,
                firstText(idToken, userInfo, USERNAME),
                firstText(idToken, userInfo, NAME),
                settings.rolesOf(groups(hasGroups ? idToken : userInfo)));
    }

    /** An empty list says that there are none. Null or empty text says nothing. */
    private boolean hasGroups(Map<String, Object> claims) {
        Object groups = claims.get(groupsClaim);
        return groups != null && !groups.equals("");
    }

    private List<String> groups(Map<String, Object> claims) {
        refuseIfGroupsAreElsewhere(claims);
        Object groups = claims.get(groupsClaim);
        if (groups == null) {
            // Entra ID, among others, leaves the claim out for someone who is in no group.
            return List.of();
        }
        if (groups instanceof String one) {
            return List.of(one);
        }
        if (groups instanceof List<?> list && list.stream().allMatch(it -> it == null || it instanceof String)) {
            return list.stream()
                    .filter(String.class::isInstance)
                    .map(String.class::cast)
                    .toList();
        }
        throw ProviderRefused.logged(
                Reason.GROUPS_UNREAD, "the claim " + groupsClaim + " is neither text nor a list of texts");
    }

    /** {@code _claim_names} is from section 5.6.2 of OpenID Connect Core; {@code hasgroups} is Entra ID's short form. */
    private void refuseIfGroupsAreElsewhere(Map<String, Object> claims) {
        boolean named = claims.get("_claim_names") instanceof Map<?, ?> names && names.containsKey(groupsClaim);
        boolean flagged = groupsClaim.equals("groups")
                && !hasGroups(claims)
                && claims.get("hasgroups") instanceof Boolean flag
                && flag;
        if (named || flagged) {
            throw ProviderRefused.logged(
                    Reason.TOO_MANY_GROUPS,
                    "the provider left out the claim " + groupsClaim + ", as Entra ID does above 200 groups. Use app"
                            + " roles with GREENLINE_OIDC_CLAIM=roles, or have it send only the groups that are"
                            + " assigned to the application");
        }
    }

    private static String firstText(Map<String, Object> idToken, Map<String, Object> userInfo, String claim) {
        String text = text(idToken, claim);
        return text.isEmpty() ? text(userInfo, claim) : text;
    }

    private static String text(Map<String, Object> claims, String claim) {
        return claims.get(claim) instanceof String text ? text.strip() : "";
    }
}
