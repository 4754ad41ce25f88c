package org.greenline.eventtypes.reading;

import java.util.Arrays;
import java.util.List;
import org.greenline.eventtypes.rules.Cue.Role;

/**
 * How far a "no" reaches. Call takers leave out punctuation, so the reach is short: the next thing named, and the rest
 * of a list that it begins. "No injuries car on fire" still has its fire; "no smoke, flames or odor" has none of them.
 */
final class Negation {
    private static final int LONGEST_LIST = 4;

    private Negation() {}

    static Stance[] stances(List<Term> terms) {
        Stance[] stances = new Stance[terms.size()];
        Arrays.fill(stances, Stance.STATED);
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (term.is(Role.DENIES) || term.is(Role.DOUBTS)) {
                Arrays.fill(stances, i + 1, reach(terms, i + 1), term.is(Role.DENIES) ? Stance.DENIED : Stance.DOUBTED);
            }
            if (term.is(Role.DENIES_BACK) && i > 0 && term.gap().width == 0 && endsPhrase(terms, i)) {
                stances[i - 1] = Stance.DENIED;
            }
        }
        return stances;
    }

    /** The index after the last term that a denial just before {@code from} covers. */
    private static int reach(List<Term> terms, int from) {
        int end = afterItem(terms, from, Punctuation.SLASH);
        while (end > from && end < terms.size()) {
            Term next = terms.get(end);
            int further;
            if (next.is(Role.JOINS) && next.gap() != Punctuation.STOP) {
                further = afterItem(terms, end + 1, Punctuation.SLASH);
            } else if (next.gap() == Punctuation.SLASH || (next.gap() == Punctuation.COMMA && listGoesOn(terms, end))) {
                further = afterItem(terms, end, Punctuation.COMMA);
            } else {
                break;
            }
            if (further == end) {
                break;
            }
            end = further;
        }
        return end;
    }

    /** One item is any words that let a denial pass, and the term after them. */
    private static int afterItem(List<Term> terms, int from, Punctuation widestBefore) {
        int i = from;
        while (i < terms.size() && terms.get(i).gap().compareTo(i == from ? widestBefore : Punctuation.SLASH) <= 0) {
            if (!terms.get(i++).is(Role.PASSES)) {
                break;
            }
        }
        return i;
    }

    /** Single terms between commas, closed by "or". */
    private static boolean listGoesOn(List<Term> terms, int item) {
        for (int i = item + 1; i < Math.min(terms.size(), item + LONGEST_LIST); i++) {
            if (terms.get(i).is(Role.JOINS)) {
                return true;
            }
            if (terms.get(i).gap() != Punctuation.COMMA) {
                return false;
            }
        }
        return false;
    }

    private static boolean endsPhrase(List<Term> terms, int index) {
        return index + 1 == terms.size() || terms.get(index + 1).gap() != Punctuation.NONE;
    }
}
