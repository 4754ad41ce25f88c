package org.greenline.eventtypes.reading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.greenline.eventtypes.rules.Cue.Role;

/**
 * How far a "no" reaches. Call takers leave out punctuation, so the reach is short: the next thing named, and the rest
 * of a list that it begins. "No injuries car on fire" still has its fire; "no smoke, flames or odor" has none of them.
 */
final class Negation {
    private static final int LONGEST_LIST = 4;

    private Negation() {}

    static Stance[] stances(List<Term> terms, ChecklistAnswers checklist) {
        Stance[] stances = new Stance[terms.size()];
        Arrays.fill(stances, Stance.STATED);
        BitSet answers = checklist.apply(terms, stances);
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (!answers.get(i) && (term.is(Role.DENIES) || term.is(Role.DOUBTS))) {
                Arrays.fill(stances, i + 1, reach(terms, i + 1), term.is(Role.DENIES) ? Stance.DENIED : Stance.DOUBTED);
            }
        }
        return stances;
    }

    /** The index after the last term that a denial just before {@code from} covers. */
    private static int reach(List<Term> terms, int from) {
        // The stop in "neg. injuries" ends nothing, but that in "cardiac hx. house on fire" does.
        int end = afterItem(terms, from, terms.get(from - 1).is(Role.DENIES) ? Punctuation.DASH : Punctuation.SLASH);
        while (end > from && end < terms.size()) {
            Term next = terms.get(end);
            int further;
            if (next.is(Role.JOINS)) {
                further = afterItem(terms, end + 1, Punctuation.SLASH);
            } else if (next.gap() == Punctuation.SLASH || listGoesOn(terms, end)) {
                further = afterItem(terms, end, Punctuation.BREAK);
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

    /** Single terms closed by "or", each after a mark or else one of the things that are asked about. */
    private static boolean listGoesOn(List<Term> terms, int item) {
        for (int i = item; i < Math.min(terms.size(), item + LONGEST_LIST); i++) {
            Term term = terms.get(i);
            if (term.is(Role.JOINS)) {
                return i > item;
            }
            if (term.gap() != Punctuation.BREAK
                    && !(term.gap() == Punctuation.NONE && isAsked(term) && isAsked(terms.get(i - 1)))) {
                return false;
            }
        }
        return false;
    }

    private static boolean isAsked(Term term) {
        return term.is(Role.ASKED) || term.is(Role.SPLITS);
    }
}
