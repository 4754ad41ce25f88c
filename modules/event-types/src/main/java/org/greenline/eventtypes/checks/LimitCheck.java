package org.greenline.eventtypes.checks;

import static org.greenline.guidelines.Finding.warning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.Limit;
import org.greenline.eventtypes.rules.UnitOfMeasure;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;

/**
 * Holds an amount limit against the wording of the clauses that decide by it. The rule always takes a side; the wording
 * may leave an amount to neither clause, give it to both, or state another number.
 */
final class LimitCheck {
    /** One end of the amounts that a clause's wording claims. */
    private record Bound(
            EventCode type, Citation clause, String words, double amount, boolean upper, boolean included) {}

    private static final List<String> UNDER = List.of("less than", "fewer than", "under", "below");
    private static final List<String> UP_TO =
            List.of("no more than", "not more than", "at most", "up to", "or less", "or fewer");
    private static final List<String> OVER = List.of("more than", "greater than", "in excess of", "over", "above");
    private static final List<String> FROM =
            List.of("no less than", "not less than", "at least", "or more", "or greater");

    private static final String SIGN = String.join(
            "|", Stream.of(UP_TO, FROM, UNDER, OVER).flatMap(List::stream).toList());
    private static final Pattern AMOUNT = Pattern.compile(
            "(?:\\b(" + SIGN + ") )?(?<![\\d.,])(\\d[\\d,]{0,11}+(?:\\.\\d{1,6}+)?) (\\p{L}++)(?: (or \\p{L}++))?");

    private final Manual manual;
    private final Limit limit;

    private LimitCheck(Manual manual, Limit limit) {
        this.manual = manual;
        this.limit = limit;
    }

    static List<Finding> of(Manual manual) {
        List<Finding> findings = new ArrayList<>();
        for (Cited<Limit> limit : manual.rules(Limit.KIND)) {
            LimitCheck check = new LimitCheck(manual, limit.rule());
            List<Bound> bounds = check.bounds();
            for (Bound bound : bounds) {
                if (bound.amount() != limit.rule().amount()) {
                    String message = "The wording says “%s”, but the rule’s limit is %s."
                            .formatted(bound.words(), limit.rule().inWords());
                    findings.add(warning(message, bound.clause()).alsoIn(List.of(limit.citation())));
                }
                bounds.stream()
                        .filter(other ->
                                bound.upper() && !other.upper() && !other.type().equals(bound.type()))
                        .forEach(lower -> check.between(bound, lower).ifPresent(findings::add));
            }
        }
        return findings;
    }

    private Optional<Finding> between(Bound upper, Bound lower) {
        boolean meet = upper.amount() == lower.amount();
        if (meet && upper.included() != lower.included()) {
            return Optional.empty();
        }
        boolean gap = meet ? !upper.included() : upper.amount() < lower.amount();
        String amounts = meet
                ? "Exactly " + Phrasing.number(upper.amount())
                : "An amount between %s and %s"
                        .formatted(
                                Phrasing.number(Math.min(upper.amount(), lower.amount())),
                                Phrasing.number(Math.max(upper.amount(), lower.amount())));
        String message = "%s %s fits %s: %s is for “%s”, and %s for “%s”."
                .formatted(
                        amounts,
                        limit.measure(),
                        gap ? "the wording of neither clause" : "the wording of both clauses",
                        upper.type(),
                        upper.words(),
                        lower.type(),
                        lower.words());
        return Optional.of(warning(message, upper.clause()).alsoIn(List.of(lower.clause())));
    }

    private List<Bound> bounds() {
        List<String> sides = List.of(limit.below(), limit.exactly(), limit.above());
        Map<Citation, EventCode> deciding = new LinkedHashMap<>();
        for (Cited<Criterion> cited : manual.rules(Criterion.KIND)) {
            Criterion rule = cited.rule();
            if (Stream.concat(rule.all().stream(), rule.any().stream()).anyMatch(sides::contains)) {
                deciding.putIfAbsent(cited.citation(), rule.type());
            }
        }
        List<Bound> bounds = new ArrayList<>();
        deciding.forEach((clause, type) -> {
            String wording = manual.clause(clause).orElseThrow().text();
            Matcher found = AMOUNT.matcher(wording.toLowerCase(Locale.ROOT).replaceAll("\\s+", " "));
            while (found.find()) {
                bound(found, type, clause).ifPresent(bounds::add);
            }
        });
        return bounds;
    }

    private Optional<Bound> bound(Matcher found, EventCode type, Citation clause) {
        boolean signFirst = found.group(1) != null;
        String sign = signFirst ? found.group(1) : String.valueOf(found.group(4));
        boolean included = UP_TO.contains(sign) || FROM.contains(sign);
        if (!signFirst && !included) {
            return Optional.empty();
        }
        String unit = found.group(3);
        String words = signFirst ? sign + " " + found.group(2) + " " + unit : found.group();
        double count = Double.parseDouble(found.group(2).replace(",", ""));
        boolean upper = UNDER.contains(sign) || UP_TO.contains(sign);
        return manual.rules(UnitOfMeasure.KIND).stream()
                .map(Cited::rule)
                .filter(it -> it.measure().equals(limit.measure()))
                .filter(it -> it.words().stream().anyMatch(word -> unit.equals(word) || unit.equals(word + "s")))
                .findFirst()
                .map(it -> new Bound(type, clause, words, count * it.size(), upper, included));
    }
}
