package org.greenline.access.passwords;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.greenline.schema.access.FailedSignIn;

/**
 * Slows the guessing of passwords without giving a guesser the power to keep staff out. Every wait runs out by itself.
 * One address cannot use up an account's allowance, and a browser in which the account has signed in before answers
 * for its own failures only.
 */
public final class SignInThrottle {
    public static final Duration MEMORY = Duration.ofHours(1);

    private record Limit(int failures, Duration within, BiPredicate<Source, Source> counts) {}

    private static final List<Limit> FOR_STRANGERS = List.of(
            new Limit(5, Duration.ofMinutes(1), Source::sameNameAndAddress),
            new Limit(20, MEMORY, Source::sameNameAndAddress),
            new Limit(100, MEMORY, (a, b) -> a.name().equals(b.name())),
            new Limit(60, Duration.ofMinutes(10), (a, b) -> a.address().equals(b.address())));

    private static final List<Limit> FOR_KNOWN_BROWSERS = List.of(
            new Limit(5, Duration.ofMinutes(1), Source::sameNameAndBrowser),
            new Limit(15, Duration.ofMinutes(10), Source::sameNameAndBrowser));

    /** Where an attempt comes from and whom it names. The browser is empty unless the account knows it. */
    record Source(String name, String address, String browser) {

        static Source of(FailedSignIn failure) {
            return new Source(failure.nameDigest(), failure.address(), failure.browser());
        }

        boolean sameNameAndAddress(Source other) {
            return name.equals(other.name) && address.equals(other.address);
        }

        boolean sameNameAndBrowser(Source other) {
            return name.equals(other.name) && browser.equals(other.browser);
        }
    }

    private SignInThrottle() {}

    /** Zero when the source may try now. */
    static Duration waitFor(Source source, List<FailedSignIn> failures, Instant now) {
        Instant free = now;
        for (Limit limit : source.browser().isEmpty() ? FOR_STRANGERS : FOR_KNOWN_BROWSERS) {
            Instant lifted = failures.stream()
                    .filter(failure -> limit.counts().test(source, Source.of(failure)))
                    .map(failure -> failure.failedAt().plus(limit.within()))
                    .sorted(Comparator.reverseOrder())
                    .skip(limit.failures() - 1L)
                    .findFirst()
                    .orElse(now);
            free = lifted.isAfter(free) ? lifted : free;
        }
        return Duration.between(now, free);
    }
}
