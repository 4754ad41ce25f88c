package org.greenline.training.planning;

import static org.greenline.kernel.data.Digests.fingerprint;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.eventtypes.CallExample;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.RunCard;
import org.greenline.training.CallAnswer;
import org.greenline.training.PracticeCall;
import org.jspecify.annotations.Nullable;

/** Picks a few of the worked examples that two manuals answer differently. */
public final class DrillPlanner {
    public static final int MOST_CALLS = 5;

    private static final int CHOICES = 4;
    private static final int MOST_ALIKE = 3;

    private final Manual before;
    private final Manual after;
    private final Instant effectiveAt;
    private final ChangeCauses causes;

    public DrillPlanner(Manual before, Manual after, Instant effectiveAt) {
        this.before = before;
        this.after = after;
        this.effectiveAt = effectiveAt;
        causes = new ChangeCauses(before, after);
    }

    /** Each different change gets a call before any gets a second, and changes of type come first. */
    public List<PracticeCall> calls() {
        if (causes.none()) {
            return List.of();
        }
        Map<List<String>, List<PracticeCall>> alike = new LinkedHashMap<>();
        Set<String> keys = new HashSet<>();
        after.rules(CallExample.KIND).stream()
                .flatMap(example -> changed(example.rule()).stream())
                .filter(call -> keys.add(call.key()))
                .sorted(Comparator.comparing(PracticeCall::asksWhoGoes))
                .forEach(call -> alike.computeIfAbsent(
                                List.of(call.formerly(), call.expected()), change -> new ArrayList<>())
                        .add(call));
        return IntStream.range(0, MOST_ALIKE)
                .boxed()
                .flatMap(round -> alike.values().stream()
                        .flatMap(calls -> calls.stream().skip(round).limit(1)))
                .limit(MOST_CALLS)
                .toList();
    }

    /** The first season and area in which the answer differs. */
    private Optional<PracticeCall> changed(CallExample example) {
        return example.seasons().stream()
                .flatMap(fireSeason -> Stream.concat(
                        changed(example, fireSeason, null).stream(),
                        agencies().flatMap(agency -> changed(example, fireSeason, agency).stream())))
                .findFirst();
    }

    private Optional<PracticeCall> changed(CallExample example, boolean fireSeason, @Nullable String agency) {
        String narrative = example.call();
        CallAnswer was = CallAnswer.under(before, narrative, fireSeason, agency);
        CallAnswer is = CallAnswer.under(after, narrative, fireSeason, agency);
        if (was.equals(is) || !is.type().equals(example.type().text())) {
            return Optional.empty();
        }
        String key = fingerprint(effectiveAt + "\n" + narrative + "\n" + fireSeason + "\n" + agency + "\n" + is.type());
        boolean sameType = was.type().equals(is.type());
        return Optional.of(new PracticeCall(
                key,
                narrative,
                fireSeason,
                agency,
                was,
                is,
                sameType ? choices(key, was, is) : List.of(),
                sameType ? causes.ofCard(example.type(), agency) : causes.ofType(narrative, fireSeason)));
    }

    /** The new card, the old one, and the cards most like the new, in an order that gives nothing away. */
    private List<String> choices(String key, CallAnswer was, CallAnswer is) {
        Stream<String> others = after.rules(RunCard.KIND).stream()
                .map(card -> CallAnswer.whoGoes(
                        after, card.rule().type(), card.rule().agency()))
                .sorted(Comparator.comparingInt(
                        other -> Math.abs(other.length() - is.whoGoes().length())));
        return Stream.concat(Stream.of(is.whoGoes(), was.whoGoes()), others)
                .distinct()
                .limit(CHOICES)
                .sorted(Comparator.comparing(choice -> fingerprint(key + choice)))
                .toList();
    }

    /** Those with a run card of their own. */
    private Stream<String> agencies() {
        return Stream.concat(after.rules(RunCard.KIND).stream(), before.rules(RunCard.KIND).stream())
                .flatMap(card -> Stream.ofNullable(card.rule().agency()))
                .map(agency -> agency.toUpperCase(Locale.ROOT))
                .distinct();
    }
}
