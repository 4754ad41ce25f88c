package org.greenline.eventtypes;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.eventtypes.decision.DecisionTable.Row;
import org.greenline.eventtypes.decision.FirstChoice;
import org.greenline.eventtypes.decision.GravityScale;
import org.greenline.eventtypes.reading.CallReader;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.GravityLevel;
import org.greenline.eventtypes.rules.TypeEntry;
import org.greenline.eventtypes.rules.Words;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/**
 * The rules that make a new event type advisable, with its weight worked out.
 *
 * @param words what callers say
 * @param caseOf the type of which it is a special case, if any: it is then advised only on calls that fit that type too
 */
public record NewTypeRules(
        EventCode code,
        String name,
        List<String> words,
        List<String> calls,
        @Nullable EventCode caseOf,
        List<EventCode> givesWayTo) {

    public List<RuleText> under(Manual manual) {
        List<RuleText> rules = new ArrayList<>();
        Optional<EventType> parent = Optional.ofNullable(caseOf)
                .flatMap(it -> EventCatalogue.of(manual).find(it.text()));
        rules.add(RuleText.of(
                TypeEntry.KIND,
                new TypeEntry(
                        code,
                        name,
                        List.of(),
                        caseOf,
                        parent.filter(EventType::lawShared).isPresent(),
                        false,
                        false,
                        false,
                        false,
                        parent.map(EventType::prompts).orElse(List.of()))));
        vocabulary(manual).forEach(it -> rules.add(RuleText.of(Words.KIND, it)));
        criteria(manual).forEach(it -> rules.add(RuleText.of(Criterion.KIND, it)));
        gravity(manual).ifPresent(it -> rules.add(RuleText.of(GravityLevel.KIND, it)));
        calls.forEach(call -> rules.add(RuleText.of(CallExample.KIND, new CallExample(call, code, null))));
        return rules;
    }

    /** Whether the call has one of the type's words, by a manual that has its rules. */
    public boolean heardIn(String call, Manual drafted) {
        return CallReader.of(drafted).read(call).facts().containsKey(fact());
    }

    private String fact() {
        return "a mention of " + code;
    }

    /** The longest phrase is the one heard, so each keeps what its words meant until now: an electric car is still a vehicle. */
    private List<Words> vocabulary(Manual manual) {
        Map<List<String>, List<String>> byMeaning = words.stream()
                .collect(groupingBy(
                        phrase -> CallReader.of(manual).read(phrase).facts().keySet().stream()
                                .sorted()
                                .toList(),
                        LinkedHashMap::new,
                        toList()));
        return byMeaning.entrySet().stream()
                .map(it -> new Words(fact(), it.getKey(), it.getValue(), List.of()))
                .toList();
    }

    /** A special case stands just above each firm row of its parent. Any other type stands just above what its example calls get now. */
    private List<Criterion> criteria(Manual manual) {
        if (caseOf != null) {
            return manual.rules(Criterion.KIND).stream()
                    .map(Cited::rule)
                    .filter(row -> row.type().equals(caseOf) && row.weight() >= Criterion.FIRM)
                    .map(row -> new Criterion(
                            code,
                            row.weight() + 1,
                            Stream.concat(Stream.of(fact()), row.all().stream()).toList(),
                            row.any(),
                            row.unless(),
                            row.season(),
                            name,
                            givesWayTo))
                    .toList();
        }
        int weight = rivals(manual).mapToInt(row -> row.rule().weight() + 1).reduce(Criterion.STATED, Math::max);
        return List.of(new Criterion(code, weight, List.of(fact()), List.of(), List.of(), null, name, givesWayTo));
    }

    /** As grave as the gravest type that it must lead. A special case needs no rule: it has its parent's level. */
    private Optional<GravityLevel> gravity(Manual manual) {
        if (caseOf != null) {
            return Optional.empty();
        }
        return rivals(manual)
                .filter(row -> row.rule().weight() >= Criterion.STATED)
                .flatMap(row -> GravityScale.of(manual).rule(row.type().code()).stream())
                .map(Cited::rule)
                .max(Comparator.comparingInt(GravityLevel::level))
                .map(level -> new GravityLevel(level.level(), level.stake(), List.of(code)));
    }

    /** The rows that fit the example calls now, and that the new type does not give way to. */
    private Stream<Row> rivals(Manual manual) {
        return calls.stream()
                .map(call -> CallReader.of(manual).read(call).facts().keySet())
                .flatMap(facts -> Stream.of(true, false)
                        .flatMap(fireSeason -> FirstChoice.of(manual).ranking(facts, fireSeason).stream()))
                .filter(row -> !givesWayTo.contains(row.type().code()));
    }
}
