package org.greenline.eventtypes.reading;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.eventtypes.rules.Cue.Role;
import org.jspecify.annotations.Nullable;

/** Reads numbers in figures and in words. */
final class Numbers {
    private static final Pattern FIGURE = Pattern.compile("(\\d[\\d,]*+(?:\\.\\d++)?|\\.\\d++)(?:/([1-9]))?");

    private Numbers() {}

    /** A time, a year or a house number, written with no comma. */
    static boolean hasFourFigures(Term term) {
        return term.typed().length() > 3 && term.typed().chars().allMatch(Character::isDigit);
    }

    /** Whether a term is part of the number that follows it, as in "twenty five", "two hundred" and "5 1/2". */
    static boolean belongs(Term term, Term next, boolean beforeUnit) {
        Double value = valueOf(term);
        if (value == null || beforeUnit) {
            return value != null;
        }
        Double following = valueOf(next);
        boolean said = next.meaning().number != null;
        return following != null
                && (following < 1 || (said && (following >= 100 || (value >= 20 && following < value))));
    }

    static double count(List<Term> numbers) {
        double count = 0;
        for (Term term : numbers) {
            Double value = valueOf(term);
            if (value != null) {
                count = value >= 100 && count > 0 ? count * value : count + value;
            }
        }
        return count;
    }

    /** -1 for "less than", 1 for "more than", else 0. */
    static int leaning(Term term) {
        if (term.is(Role.LESS_THAN)) {
            return -1;
        }
        return term.is(Role.MORE_THAN) ? 1 : 0;
    }

    static @Nullable Double valueOf(Term term) {
        Matcher figure = FIGURE.matcher(term.typed());
        if (!figure.matches()) {
            return term.meaning().number;
        }
        double value = Double.parseDouble(figure.group(1).replace(",", ""));
        return figure.group(2) == null ? value : value / Integer.parseInt(figure.group(2));
    }
}
