package org.greenline.review.examples;

import static java.util.Comparator.comparing;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.greenline.eventtypes.CallExample;
import org.greenline.eventtypes.NewWord;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;

/**
 * What a new word would do to the first advice on past calls.
 *
 * @param rule the rule, as readers would see it
 * @param cut whether the period has more calls than were tried
 * @param putRight how many calls would now get the type that their dispatcher chose
 * @param changed how many others would get another type
 * @param others some of those, first the ones that would get less help
 * @param brokenExamples the manual's worked examples that it would break
 */
public record WordTrial(
        String rule,
        Citation clause,
        int tried,
        boolean cut,
        int putRight,
        int changed,
        List<ChangedCall> others,
        List<String> brokenExamples)
        implements Serializable {
    private static final int SHOWN = 20;

    /** An empty type stands for no advice. */
    public record ChangedCall(long incident, String words, String was, String becomes, String chosen, boolean lessHelp)
            implements Serializable {}

    static WordTrial of(NewWord.Placed word, String rule, Manual before, List<OpeningCall> calls, boolean cut) {
        Gravity gravity = new Gravity(before, null);
        int putRight = 0;
        List<ChangedCall> others = new ArrayList<>();
        for (OpeningCall call : calls) {
            Function<Manual, String> advice = call.adviceBy();
            String was = advice.apply(before);
            String becomes = advice.apply(word.manual());
            if (becomes.equals(was)) {
                continue;
            }
            if (becomes.equals(call.chosen())) {
                putRight++;
            } else {
                boolean lessHelp = becomes.isEmpty()
                        || (!was.isEmpty() && gravity.isLesser(new EventCode(becomes), new EventCode(was)));
                others.add(new ChangedCall(
                        call.incident(), call.withoutCaller(before).rest(), was, becomes, call.chosen(), lessHelp));
            }
        }
        return new WordTrial(
                rule,
                word.clause(),
                calls.size(),
                cut,
                putRight,
                others.size(),
                others.stream()
                        .sorted(comparing(it -> !it.lessHelp()))
                        .limit(SHOWN)
                        .toList(),
                brokenBy(word.manual(), before));
    }

    public boolean harmless() {
        return brokenExamples.isEmpty() && others.stream().noneMatch(ChangedCall::lessHelp);
    }

    private static List<String> brokenBy(Manual after, Manual before) {
        return before.rules(CallExample.KIND).stream()
                .map(Cited::rule)
                .filter(it -> !it.answerBy(after).equals(it.expected())
                        && it.answerBy(before).equals(it.expected()))
                .limit(SHOWN)
                .map(it -> "%s should give %s, but would give %s."
                        .formatted(it.question(), it.expected(), it.answerBy(after)))
                .toList();
    }
}
