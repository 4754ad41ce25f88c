package org.greenline.mutualaid.commands;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.mutualaid.AidOrder;
import org.jspecify.annotations.Nullable;

/** Finds an incident's orders, words them, and counts arrivals against them. */
public final class Orders {
    static final String NUMBER = "number";

    /** A promise further off than this is more likely a slip. */
    private static final Duration FURTHEST = Duration.ofDays(7);

    private static final Pattern COUNT = Pattern.compile(
            "(?:(?<digits>\\d{1,2})|(?<word>two|three|four|five|six|seven|eight|nine|ten))(?: ?[x×])? .*",
            CASE_INSENSITIVE);
    private static final List<String> COUNT_WORDS =
            List.of("two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
    private static final Pattern TEAMS =
            Pattern.compile("\\b(?:teams?|forces?|sts?|tfs?|s/t|[a-z]{3}\\d{4}[a-z]{0,2})\\b", CASE_INSENSITIVE);

    private Orders() {}

    /** Such as "2 engine strike teams from Region II". */
    static String inWords(AidOrder order) {
        return order.wanted() + " from " + order.supplier();
    }

    /** When it is promised for, and what, if that is not what was ordered. */
    public static String promiseInWords(AidOrder order, ZonedDateTime now) {
        Instant at = order.expectedAt();
        String when = at == null ? "no time yet" : "expected at " + TypedTime.said(at, now);
        return order.promised().equals(order.wanted()) ? when : order.promised() + ", " + when;
    }

    static String number(String typed) {
        String number = TypedText.code(TypedText.required(NUMBER, "The order's number", typed, 30));
        // In "order 2 engines", 2 is no order's number.
        if (!number.matches("(?=.*\\d)[A-Z0-9][A-Z0-9./_-]*") || number.matches("\\d{1,2}")) {
            throw new BadInput(
                    NUMBER,
                    "“" + typed
                            + "” is not an order's number. Give that first, as in \"order E-12 2 engines from Marin\".");
        }
        return number;
    }

    static @Nullable Instant expectedAt(Snapshot at, String typed) {
        return typed.isBlank() ? null : TypedTime.coming("expected", typed, at.localTime(), FURTHEST);
    }

    /** The one of this number that is not cancelled. E12 is E-12. */
    static Optional<AidOrder> numbered(Snapshot at, long incident, String number) {
        return at.rowsOn(incident, AidOrder.class).stream()
                .filter(it -> it.stage() != AidOrder.Stage.CANCELLED
                        && IdentifierTokens.key(it.number()).equals(IdentifierTokens.key(number)))
                .findFirst();
    }

    static List<AidOrder> open(Snapshot at, long incident) {
        return at.rowsOn(incident, AidOrder.class).stream()
                .filter(AidOrder::open)
                .toList();
    }

    static void log(Decision decision, AidOrder order, String what) {
        decision.log(order.incidentId(), LogKind.MUTUAL_AID, "Order " + order.number() + what);
    }

    /** How many things are still to come, by the counts in its words. At least one while it is open. */
    public static int stillToCome(AidOrder order) {
        return order.open() ? Math.max(1, count(brings(order)) - order.arrived()) : 0;
    }

    /**
     * Counts an arrival, and says how the order then stands.
     *
     * @param units how many the arrival has, which count singly unless teams were ordered
     */
    static String receive(Decision decision, AidOrder stored, String designator, int units) {
        AidOrder order = decision.edit(stored);
        order.receive(TEAMS.matcher(brings(order)).find() ? 1 : units);
        if (order.arrived() >= count(brings(order))) {
            order.markFilled();
        }
        String what = order.open()
                ? " has brought " + designator + ", with " + stillToCome(order) + " still to come."
                : " is filled by " + designator + ".";
        log(decision, order, what);
        return "Order " + order.number() + what;
    }

    /** "2 engines and a dozer" is 3. Words after a comma count only if they start with a number, or name a unit. */
    static int count(String words) {
        int total = 0;
        for (String part : words.split("(?i)\\s*(?:[,;+]|\\band\\b|\\bplus\\b)\\s*", -1)) {
            Matcher counted = COUNT.matcher(part);
            if (counted.matches()) {
                total += counted.group("digits") != null
                        ? Integer.parseInt(counted.group("digits"))
                        : COUNT_WORDS.indexOf(counted.group("word").toLowerCase(Locale.ROOT)) + 2;
            } else if (total == 0 || part.matches("(?i)(?:an?|one) .*|\\p{L}+\\d+\\w*")) {
                total++;
            }
        }
        return total;
    }

    /** A promise that names less than was ordered leaves the rest owed. */
    private static String brings(AidOrder order) {
        return count(order.promised()) > count(order.wanted()) ? order.promised() : order.wanted();
    }
}
