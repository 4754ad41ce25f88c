package org.greenline.eventtypes.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.eventtypes.rules.Cue.Role;
import org.greenline.eventtypes.rules.UnitOfMeasure;
import org.jspecify.annotations.Nullable;

/** Finds how much a call speaks of: "2 gal", "twenty five liters", "less than half a quart". */
final class Amounts {
    /**
     * An amount in the measure asked for.
     *
     * @param leaning -1 for "less than", 1 for "more than", else 0
     * @param capacity the size of a tank or drum, not what came out of it
     */
    record Amount(double value, int leaning, boolean capacity, Span span) {
        private static final double ROUNDING = 1e-6;

        int comparedWith(double limit) {
            return Math.abs(value - limit) < ROUNDING ? leaning : Double.compare(value, limit);
        }
    }

    private static final Pattern FIGURE = Pattern.compile("(\\d[\\d,]*+(?:\\.\\d++)?|\\.\\d++)(?:/([1-9]))?");
    private static final int CONTAINER_REACH = 2;

    private Amounts() {}

    /** The largest amount stated; a container's size counts only when there is no other. */
    static Optional<Amount> largest(List<Term> terms, String measure) {
        return IntStream.range(0, terms.size())
                .mapToObj(i -> endingAt(terms, i, measure))
                .flatMap(Optional::stream)
                .max(Comparator.comparing((Amount amount) -> !amount.capacity()).thenComparingDouble(Amount::value));
    }

    private static Optional<Amount> endingAt(List<Term> terms, int index, String measure) {
        Term unitTerm = terms.get(index);
        UnitOfMeasure unit = unitTerm.meaning().unit;
        if (unit == null || !unit.measure().equals(measure)) {
            return Optional.empty();
        }
        int first = index;
        while (first > 0
                && terms.get(first).gap().width == 0
                && belongs(terms.get(first - 1), terms.get(first), first == index)) {
            first--;
        }
        // "A gallon" is one; "gallons" is no amount, and a lone abbreviation is more likely something else.
        String typed = unitTerm.typed();
        if (first == index && (typed.length() < 4 || typed.endsWith("s") || typed.endsWith("S"))) {
            return Optional.empty();
        }
        double count = first == index ? 1 : count(terms.subList(first, index));
        int leaning = first == 0 ? 0 : leaning(terms.get(first - 1));
        Span span = terms.get(leaning == 0 ? first : first - 1).span().through(unitTerm.span());
        boolean capacity = terms.subList(index + 1, Math.min(terms.size(), index + 1 + CONTAINER_REACH)).stream()
                .anyMatch(term -> term.is(Role.CONTAINER));
        return Optional.of(new Amount(count * unit.size(), leaning, capacity, span));
    }

    /** Whether a term is part of the number that follows it, as in "twenty five", "two hundred" and "5 1/2". */
    private static boolean belongs(Term term, Term next, boolean beforeUnit) {
        Double value = valueOf(term);
        if (value == null || beforeUnit) {
            return value != null;
        }
        Double following = valueOf(next);
        boolean said = next.meaning().number != null;
        return following != null
                && (following < 1 || (said && (following >= 100 || (value >= 20 && following < value))));
    }

    private static double count(List<Term> numbers) {
        double count = 0;
        for (Term term : numbers) {
            Double value = valueOf(term);
            if (value != null) {
                count = value >= 100 && count > 0 ? count * value : count + value;
            }
        }
        return count;
    }

    private static int leaning(Term term) {
        if (term.is(Role.LESS_THAN)) {
            return -1;
        }
        return term.is(Role.MORE_THAN) ? 1 : 0;
    }

    private static @Nullable Double valueOf(Term term) {
        Matcher figure = FIGURE.matcher(term.typed());
        if (!figure.matches()) {
            return term.meaning().number;
        }
        double value = Double.parseDouble(figure.group(1).replace(",", ""));
        return figure.group(2) == null ? value : value / Integer.parseInt(figure.group(2));
    }
}
