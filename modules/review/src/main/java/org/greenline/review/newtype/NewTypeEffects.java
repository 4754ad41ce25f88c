package org.greenline.review.newtype;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.eventtypes.CallExample;
import org.greenline.eventtypes.NewTypeRules;
import org.greenline.eventtypes.TakenCalls;
import org.greenline.eventtypes.TakenCalls.Taken;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.review.newtype.NewTypePlan.PastCall;
import org.greenline.review.newtype.NewTypeTrial.Example;
import org.greenline.review.newtype.NewTypeTrial.Loss;

/** What a new type does to the advice: on its own example calls, and on those of other types. */
record NewTypeEffects(NewTypeRules rules, Manual manual, Manual drafted) {

    private static final int SHOWN = 5;

    List<Example> examples() {
        return rules.calls().stream()
                .map(call -> new Example(call, problemWith(call)))
                .toList();
    }

    /** Those of types that get more help first. */
    List<Loss> losses(List<PastCall> past) {
        Stream<Taken> generated = TakenCalls.newCriteria(manual, drafted).stream()
                .flatMap(it -> TakenCalls.by(it.rule(), manual, drafted).stream());
        Stream<Taken> real = past.stream()
                .flatMap(call ->
                        TakenCalls.of(call.narrative(), call.fireSeason(), rules.code(), manual, drafted).stream());
        Stream<Taken> own = rules.calls().stream()
                .flatMap(call -> TakenCalls.of(call, true, rules.code(), manual, drafted).stream());
        Gravity gravity = new Gravity(drafted, null);
        List<Loss> losses = new ArrayList<>();
        Stream.of(real, generated, own)
                .flatMap(it -> it)
                .distinct()
                .collect(groupingBy(Taken::was, LinkedHashMap::new, mapping(Taken::call, toList())))
                .forEach((was, calls) -> losses.add(new Loss(
                        was.text(),
                        gravity.isLesser(rules.code(), was),
                        calls.size(),
                        calls.stream().limit(SHOWN).toList())));
        losses.sort(comparing(loss -> !loss.getsMoreHelp()));
        return losses;
    }

    private String problemWith(String call) {
        String answer = new CallExample(call, rules.code(), null).answerBy(drafted);
        if (answer.equals(rules.code().text())) {
            return "";
        }
        if (!rules.heardIn(call, drafted)) {
            return "It has none of the callers' words, or only as part of a longer phrase. Add words for it.";
        }
        if (rules.givesWayTo().stream().anyMatch(other -> other.text().equals(answer))) {
            return "It gets " + answer + ", which the new type gives way to.";
        }
        return "It gets " + answer + ". "
                + (rules.caseOf() == null
                        ? "Reword it."
                        : "A special case of " + rules.caseOf() + " is advised only where that type leads.");
    }
}
