package org.greenline.access.provider;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.greenline.kernel.Roles;

/**
 * The {@code GREENLINE_OIDC_} settings.
 *
 * @param groups for each role, the groups that hold it
 */
record ProviderSettings(
        URI issuer,
        String client,
        String secret,
        String name,
        String scopes,
        String groupsClaim,
        Map<String, List<String>> groups) {

    /** Empty when there is no provider. Throws, with a line for the operator, when it is set up wrongly. */
    static Optional<ProviderSettings> read(Function<String, Optional<String>> settings) {
        Function<String, Optional<String>> own = name -> settings.apply("greenline.oidc." + name);
        Function<String, String> required = name -> own.apply(name).orElseThrow(() -> wrong(name, "must be set too"));
        return own.apply("issuer")
                .map(issuer -> new ProviderSettings(
                        issuer(issuer),
                        required.apply("client"),
                        required.apply("secret"),
                        own.apply("name").orElse("single sign-on"),
                        own.apply("scopes").orElse("openid profile"),
                        own.apply("claim").orElse("groups"),
                        groups(required.apply("roles"))));
    }

    List<String> rolesOf(Collection<String> memberships) {
        return Roles.ALL.stream()
                .filter(role -> groups.getOrDefault(role, List.of()).stream().anyMatch(memberships::contains))
                .toList();
    }

    @Override
    public String toString() {
        return issuer.toString();
    }

    private static URI issuer(String text) {
        if (!text.matches("(https://[^/\\s]+|http://(127\\.0\\.0\\.1|localhost)(:\\d+)?)(/[\\w./~-]*)?")) {
            throw wrong("issuer", "must be an https:// address");
        }
        return URI.create(text);
    }

    /** Pairs are parted by semicolons, since a directory's name for a group may hold commas and equals signs. */
    private static Map<String, List<String>> groups(String text) {
        Map<String, List<String>> groups = new HashMap<>();
        for (String pair : text.strip().replaceFirst(";$", "").split(";", -1)) {
            String[] sides = pair.split("=", 2);
            String role = sides[0].strip().toLowerCase(Locale.ROOT);
            if (sides.length < 2 || sides[1].isBlank() || !Roles.ALL.contains(role)) {
                throw wrong(
                        "roles",
                        "must look like \"dispatcher=GROUP; admin=GROUP\", with roles from "
                                + String.join(", ", Roles.ALL));
            }
            groups.computeIfAbsent(role, first -> new ArrayList<>()).add(sides[1].strip());
        }
        return groups;
    }

    private static IllegalArgumentException wrong(String name, String rule) {
        return new IllegalArgumentException("GREENLINE_OIDC_" + name.toUpperCase(Locale.ROOT) + " " + rule + ".");
    }
}
