package org.greenline.eventtypes.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.greenline.eventtypes.rules.Cue.Role;
import org.greenline.eventtypes.rules.UnitOfMeasure;

/** Finds how much a call speaks of: "2 gal", "twenty five liters", "less than half a quart", "8 kids hurt". */
final class Amounts {
    /**
     * An amount in the measure asked for.
     *
     * @param leaning -1 for "less than", 1 for "more than", else 0
     * @param capacity the size of a tank or drum, not what came out of it
     * @param loose perhaps only a part of the whole, as in "3 down"
     */
    record Amount(double value, int leaning, boolean capacity, boolean loose, Span span) {
        private static final double ROUNDING = 1e-6;

        Amount plusEarlier(Amount earlier) {
            return new Amount(value + earlier.value, leaning, capacity, loose, earlier.span.through(span));
        }

        int comparedWith(double limit) {
            return Math.abs(value - limit) < ROUNDING ? leaning : Double.compare(value, limit);
        }
    }

    private static final int CONTAINER_REACH = 2;

    private static final int FACT_REACH = 5;
    private static final int LIST_GAP = 3;

    private final List<Term> terms;
    private final Stance[] stances;

    Amounts(List<Term> terms, Stance[] stances) {
        this.terms = terms;
        this.stances = stances;
    }

    /** The largest amount stated; a container's size counts only when there is no other. */
    Optional<Amount> largest(String measure) {
        List<Amount> amounts = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            UnitOfMeasure unit = terms.get(i).meaning().unit;
            if (unit != null && unit.measure().equals(measure) && (isBeforeItsFacts(i, unit) || isSaidOfAll(unit))) {
                after(i, unit).ifPresent(amounts::add);
                withListBefore(i, unit).ifPresent(amounts::add);
            }
        }
        return amounts.stream()
                .max(Comparator.comparing((Amount amount) -> !amount.capacity()).thenComparingDouble(Amount::value));
    }

    /** Whichever is said first decides: "kids with neck injuries" are patients, and "kids aboard, driver hurt" are not. */
    private boolean isBeforeItsFacts(int index, UnitOfMeasure unit) {
        if (unit.before().isEmpty()) {
            return !isNext(index + 1, unit.neverBefore());
        }
        int end = terms.get(index).is(Role.AMOUNT_FOLLOWS) ? index + 1 : index;
        for (int i = end; i < Math.min(terms.size(), end + 1 + FACT_REACH); i++) {
            Term term = terms.get(i);
            if (i > end
                    && (term.gap() == Punctuation.BREAK
                            || Numbers.valueOf(term) != null
                            || says(i, unit.neverBefore()))) {
                return false;
            }
            if (says(i, unit.before())) {
                return true;
            }
        }
        return false;
    }

    /** "9 guests at lunch, all sick" counts them, however far apart the two stand. */
    private boolean isSaidOfAll(UnitOfMeasure unit) {
        return IntStream.range(0, terms.size())
                .filter(i -> terms.get(i).is(Role.INCLUDES) && stances[i] == Stance.STATED)
                .anyMatch(i -> isNext(i + 1, unit.before()));
    }

    private boolean isNext(int index, List<String> facts) {
        return index < terms.size() && terms.get(index).gap() == Punctuation.NONE && says(index, facts);
    }

    private boolean says(int index, List<String> facts) {
        return stances[index] != Stance.DENIED
                && !Collections.disjoint(terms.get(index).meaning().facts, facts);
    }

    /** "Patient count 6", or "injured: 14", but not "injuries: 14 Oak St". */
    private Optional<Amount> after(int index, UnitOfMeasure unit) {
        if (index + 1 == terms.size() || isNext(index + 2, unit.neverBefore())) {
            return Optional.empty();
        }
        Term unitTerm = terms.get(index);
        Term number = terms.get(index + 1);
        boolean alone = index + 2 == terms.size() || terms.get(index + 2).gap() != Punctuation.NONE;
        boolean follows = unitTerm.is(Role.AMOUNT_FOLLOWS)
                ? number.gap().width == 0
                : number.gap() == Punctuation.COLON && alone && !Numbers.hasFourFigures(number);
        return Optional.ofNullable(follows ? Numbers.valueOf(number) : null)
                .map(count -> new Amount(
                        count * unit.size(), 0, false, false, unitTerm.span().through(number.span())));
    }

    /** Adds "3 adults" to "4 children hurt", and "4 injured in one and" to "3 injured". Else the same word is the same people. */
    private Optional<Amount> withListBefore(int index, UnitOfMeasure unit) {
        Optional<Amount> last = endingAt(index, unit);
        if (last.isEmpty() || !hasAnotherSense(unit)) {
            return last;
        }
        Amount sum = last.get();
        Set<PhraseMeaning> counted = new HashSet<>(Set.of(terms.get(index).meaning()));
        boolean added = false;
        for (int i = index - 1; i >= 0 && terms.get(i).span().wordsBefore(sum.span()) <= LIST_GAP; i--) {
            Term term = terms.get(i);
            UnitOfMeasure earlier = term.meaning().unit;
            added |= term.is(Role.ADDS) && term.span().wordsBefore(sum.span()) == 0;
            if (earlier == null || !earlier.measure().equals(unit.measure())) {
                continue;
            }
            boolean listed = unit.equals(earlier) && !unit.before().isEmpty() && counted.add(term.meaning());
            if (listed || (added && isBeforeItsFacts(i, earlier))) {
                sum = endingAt(i, earlier).map(sum::plusEarlier).orElse(sum);
                added = false;
            }
        }
        return Optional.of(sum);
    }

    private Optional<Amount> endingAt(int index, UnitOfMeasure unit) {
        Term unitTerm = terms.get(index);
        int end = index;
        while (end > 0 && terms.get(end).gap().width == 0 && terms.get(end - 1).is(Role.QUALIFIES)) {
            end--;
        }
        if (!unit.before().isEmpty()
                && end > 0
                && terms.get(end).gap().width == 0
                && terms.get(end - 1).saysNothing()) {
            end--;
        }
        int first = end;
        while (first > 0
                && terms.get(first).gap().width == 0
                && Numbers.belongs(terms.get(first - 1), terms.get(first), first == end)) {
            first--;
        }
        if (first == end
                ? hasAnotherSense(unit) || !isOneByItself(unitTerm)
                : hasAnotherSense(unit) && isLabelled(first)) {
            return Optional.empty();
        }
        double count = first == end ? 1 : Numbers.count(terms.subList(first, end));
        int leaning = first == 0 ? 0 : Numbers.leaning(terms.get(first - 1));
        Span span = terms.get(leaning == 0 ? first : first - 1).span().through(unitTerm.span());
        boolean capacity = terms.subList(index + 1, Math.min(terms.size(), index + 1 + CONTAINER_REACH)).stream()
                .anyMatch(term -> term.is(Role.CONTAINER));
        Integer most = unit.looseUpTo();
        if ((most != null && count > most) || (count > 1 && isSingular(unitTerm, unit))) {
            return Optional.empty();
        }
        return Optional.of(new Amount(count * unit.size(), leaning, capacity, most != null, span));
    }

    /** In "aisle 12 employee hurt" the number counts nobody. */
    private static boolean isSingular(Term term, UnitOfMeasure unit) {
        return !unit.before().isEmpty() && unit.words().contains(term.typed().toLowerCase(Locale.ROOT) + "s");
    }

    /** "A gallon" is one. "Gallons" is no amount, and a lone abbreviation is more likely something else. */
    private static boolean isOneByItself(Term unit) {
        String typed = unit.typed().toLowerCase(Locale.ROOT);
        return typed.length() >= 4 && !typed.endsWith("s");
    }

    /** "Hwy 12 injuries", "E12 pts", "80/40 pts" and a time or a house number count nobody. */
    private boolean isLabelled(int number) {
        boolean fourFigures = Numbers.hasFourFigures(terms.get(number));
        if (number == 0 || fourFigures) {
            return fourFigures;
        }
        Term before = terms.get(number - 1);
        Punctuation gap = terms.get(number).gap();
        if (Numbers.valueOf(before) != null) {
            return gap == Punctuation.SLASH || gap == Punctuation.COLON;
        }
        return before.span().end() == terms.get(number).span().start()
                || ((gap == Punctuation.NONE || gap == Punctuation.COLON) && before.is(Role.LABELS));
    }

    /** Whether the unit's words are often no unit at all, which is why the manual says what may follow them. */
    private static boolean hasAnotherSense(UnitOfMeasure unit) {
        return !unit.before().isEmpty() || !unit.neverBefore().isEmpty();
    }
}
