package org.greenline.training;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.greenline.access.Profile;
import org.greenline.kernel.Roles;
import org.greenline.schema.training.PracticeAnswer;
import org.jspecify.annotations.Nullable;

/**
 * Who has done one drill, and what they missed. Only a person's first answer to a call counts as a miss.
 *
 * @param trainees those who have not done it first
 * @param calls the most missed first
 */
public record DrillRoll(Drill drill, List<Trainee> trainees, List<CallResult> calls) {

    /** Someone who takes calls. They are done once they have rightly answered every call on offer. */
    public record Trainee(
            String username,
            String displayName,
            int tried,
            int missed,
            @Nullable Instant doneAt) {}

    /** The first answers to one call. Each wrong answer says how often it was given, and the commonest leads. */
    public record CallResult(PracticeCall call, int tried, int missed, List<String> wrongAnswers) {}

    /** @param answers oldest first */
    static DrillRoll of(Drill drill, List<Profile> people, List<PracticeAnswer> answers) {
        List<String> keys = drill.calls().stream().map(PracticeCall::key).toList();
        List<PracticeAnswer> all =
                answers.stream().filter(it -> keys.contains(it.callKey())).toList();
        Set<List<String>> seen = new HashSet<>();
        List<PracticeAnswer> first = all.stream()
                .filter(it -> seen.add(List.of(it.answeredBy(), it.callKey())))
                .toList();
        return new DrillRoll(
                drill,
                people.stream()
                        .filter(person -> takesCalls(person) || !by(person, all).isEmpty())
                        .map(person -> trainee(drill, person, by(person, first), by(person, all)))
                        .sorted(Comparator.comparing(trainee -> trainee.doneAt() != null))
                        .toList(),
                drill.calls().stream()
                        .map(call -> result(
                                call,
                                first.stream()
                                        .filter(it -> it.callKey().equals(call.key()))
                                        .toList()))
                        .sorted(Comparator.comparingInt(CallResult::missed).reversed())
                        .toList());
    }

    public long done() {
        return trainees.stream().filter(trainee -> trainee.doneAt() != null).count();
    }

    private static Trainee trainee(Drill drill, Profile person, List<PracticeAnswer> first, List<PracticeAnswer> all) {
        List<PracticeCall> asked = drill.offered().isEmpty() ? drill.calls() : drill.offered();
        List<PracticeAnswer> right =
                all.stream().filter(PracticeAnswer::correct).toList();
        boolean done = asked.stream()
                .allMatch(call -> right.stream().anyMatch(it -> it.callKey().equals(call.key())));
        return new Trainee(
                person.username(),
                person.displayName(),
                first.size(),
                wrong(first).size(),
                done ? right.get(right.size() - 1).answeredAt() : null);
    }

    private static CallResult result(PracticeCall call, List<PracticeAnswer> first) {
        List<PracticeAnswer> wrong = wrong(first);
        List<String> given =
                wrong.stream().collect(groupingBy(PracticeAnswer::given, TreeMap::new, counting())).entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .map(it -> it.getKey() + " (" + it.getValue() + ")")
                        .toList();
        return new CallResult(call, first.size(), wrong.size(), given);
    }

    private static boolean takesCalls(Profile person) {
        return person.enabled()
                && (person.roles().contains(Roles.DISPATCHER) || person.roles().contains(Roles.SUPERVISOR));
    }

    private static List<PracticeAnswer> by(Profile person, List<PracticeAnswer> answers) {
        return answers.stream()
                .filter(it -> it.answeredBy().equals(person.username()))
                .toList();
    }

    private static List<PracticeAnswer> wrong(List<PracticeAnswer> answers) {
        return answers.stream().filter(it -> !it.correct()).toList();
    }
}
