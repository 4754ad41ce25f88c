package org.greenline.incidents;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The units to send on a dispatch.
 *
 * @param recommended whether the run card's balance goes, as it stands at the moment of dispatch
 * @param heldBack designators that stay behind although they are recommended
 * @param named units that go in any case, as they were typed
 * @param agreed whether the centres of those that are asked for first have agreed
 */
public record Turnout(boolean recommended, Set<String> heldBack, List<String> named, boolean agreed) {
    private static final Pattern AGREED = Pattern.compile("(?:^| )agreed$", Pattern.CASE_INSENSITIVE);

    /** The word "agreed", among the names or after one, says that those centres have. */
    public Turnout(boolean recommended, Set<String> heldBack, List<String> named) {
        this(recommended, heldBack, withoutTheWord(named), named.stream().anyMatch(Turnout::saysAgreed));
    }

    private static List<String> withoutTheWord(List<String> named) {
        return named.stream()
                .filter(name -> !"agreed".equalsIgnoreCase(name))
                .map(name -> saysAgreed(name) ? AGREED.matcher(name).replaceFirst("") : name)
                .toList();
    }

    private static boolean saysAgreed(@Nullable String name) {
        return name != null && AGREED.matcher(name).find();
    }

    public static Turnout asRecommended() {
        return new Turnout(true, Set.of(), List.of());
    }

    public static Turnout of(List<String> named) {
        return new Turnout(false, Set.of(), named);
    }
}
