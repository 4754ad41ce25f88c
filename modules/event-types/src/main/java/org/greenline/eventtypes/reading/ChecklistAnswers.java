package org.greenline.eventtypes.reading;

import java.util.BitSet;
import java.util.List;
import org.greenline.eventtypes.rules.Cue;
import org.greenline.eventtypes.rules.Cue.Role;
import org.greenline.guidelines.Manual;

/**
 * Finds each "no" and "unknown" that answers the words before it: "Trapped: no", "smoke or flames unk", "injured no
 * pinned no". It reaches back only to the last term and to things that are asked about, so that "house fire everyone
 * out: no" keeps its fire.
 */
final class ChecklistAnswers {
    private static final int LONGEST_QUESTION = 6;

    /** A manual that lists nothing as asked about lets an answer at the end of a phrase follow any word. */
    private final boolean anyWordAsks;

    ChecklistAnswers(Manual manual) {
        anyWordAsks = manual.rules(Cue.KIND).stream().noneMatch(it -> it.rule().role() == Role.ASKED);
    }

    /** Sets the stance of each question, and gives the places of the answers. */
    BitSet apply(List<Term> terms, Stance[] stances) {
        BitSet answers = new BitSet();
        // From the right, because in a run without punctuation it is the last answer that shows it to be a checklist.
        for (int i = terms.size() - 1; i > 0; i--) {
            if (isAnswer(terms, i, answers)) {
                answers.set(i);
                if (!terms.get(i).is(Role.CONFIRMS)) {
                    answer(terms, i, stances);
                }
            }
        }
        return answers;
    }

    private boolean isAnswer(List<Term> terms, int index, BitSet later) {
        Term term = terms.get(index);
        if (!(term.is(Role.DENIES_BACK) || term.is(Role.DOUBTS_BACK) || term.is(Role.CONFIRMS))) {
            return false;
        }
        boolean last = index + 1 == terms.size() || terms.get(index + 1).gap() != Punctuation.NONE;
        if (last) {
            return term.gap() == Punctuation.NONE ? anyWordAsks || isQuestion(terms, index - 1) : term.gap().width == 0;
        }
        int next = later.nextSetBit(index);
        return next > index + 1
                && (term.gap() == Punctuation.COLON
                        ? next - index <= LONGEST_QUESTION && terms.get(next).gap() == Punctuation.COLON
                        : isQuestion(terms, index - 1)
                                && next - index <= 3
                                && terms.get(next).gap() == Punctuation.NONE);
    }

    /** A bare "fire no" is a question only in a run of them: "car fire neg. injuries" keeps its fire. */
    private static boolean isQuestion(List<Term> terms, int index) {
        Term term = terms.get(index);
        if (term.is(Role.ASKED) || index == 0) {
            return term.is(Role.ASKED);
        }
        Term before = terms.get(index - 1);
        if (term.is(Role.SPLITS)) {
            return term.gap() == Punctuation.BREAK || before.is(Role.JOINS) || before.is(Role.DENIES_BACK);
        }
        return before.is(Role.ASKED) && before.gap() == Punctuation.BREAK;
    }

    private static void answer(List<Term> terms, int index, Stance[] stances) {
        boolean denies = terms.get(index).is(Role.DENIES_BACK);
        boolean wholeQuestion = terms.get(index).gap() == Punctuation.COLON;
        boolean listed = true;
        for (int i = index - 1; i >= Math.max(0, index - LONGEST_QUESTION); i--) {
            Term term = terms.get(i);
            boolean joins = term.is(Role.JOINS) || term.is(Role.PASSES);
            if (!joins && (listed ? denies || term.is(Role.ASKED) : term.is(Role.ASKED))) {
                stances[i] = denies ? Stance.DENIED : Stance.DOUBTED;
            }
            listed = term.is(Role.JOINS) || term.gap() == Punctuation.SLASH || (listed && joins);
            boolean listGoesOn = listed || (i > 0 && terms.get(i - 1).is(Role.JOINS));
            if (term.gap().compareTo(Punctuation.SLASH) > 0 || !(wholeQuestion || listGoesOn)) {
                return;
            }
        }
    }
}
