package org.greenline.escalation.orders;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.incidents.cards.Need;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitView;

/**
 * What went on an incident's first alarm, which each further alarm repeats.
 *
 * @param own its dispatches by run card or by name, oldest first
 * @param merged the first dispatch of a call that was merged into it; empty for none
 */
public record FirstDispatch(List<Sent> own, List<UnitView> merged) {

    public static final FirstDispatch NONE = new FirstDispatch(List.of(), List.of());

    /**
     * The units of one dispatch.
     *
     * @param afterNewType whether it is the first since the incident's type was changed
     */
    public record Sent(List<UnitView> units, boolean afterNewType) {}

    /** The needs of one alarm, and where their numbers come from. */
    record Repeat(List<Need> needs, String basis) {}

    /** For each kind, the card's number or the number first sent, whichever is greater. */
    Repeat repeat(EventCode type, List<Need> card) {
        Map<String, Integer> sent = byKind(firstAlarm(card));
        byKind(merged).forEach((kind, count) -> sent.merge(kind, count, Math::max));
        List<Need> needs = new ArrayList<>(card);
        List<Need> asSent = new ArrayList<>();
        sent.forEach((kind, count) -> {
            List<Need> lines =
                    card.stream().filter(need -> need.kind().equals(kind)).toList();
            int more = count - lines.stream().mapToInt(Need::count).sum();
            if (more > 0) {
                needs.add(
                        lines.isEmpty()
                                ? new Need(more, kind, null)
                                : lines.get(0).withCount(more));
                asSent.add(new Need(count, kind, null));
            }
        });
        List<Need> byCard = card.stream()
                .filter(need -> asSent.stream().noneMatch(it -> it.kind().equals(need.kind())))
                .toList();
        String basis = Stream.of(
                        asSent.isEmpty() ? "" : Need.inWords(asSent) + " as first dispatched",
                        byCard.isEmpty() ? "" : Need.inWords(byCard) + " by the run card of " + type)
                .filter(part -> !part.isEmpty())
                .collect(joining(", and "));
        return new Repeat(needs, basis);
    }

    /** A call that turns out to be a fire gets its first alarm when that type's balance is sent, with any others. */
    private List<UnitView> firstAlarm(List<Need> card) {
        List<UnitView> units = new ArrayList<>();
        List<Need> owed = Need.less(card, List.of());
        for (Sent sent : own) {
            List<Need> left = Need.less(owed, sent.units());
            if (units.isEmpty() || (sent.afterNewType() && !left.equals(owed))) {
                units.addAll(sent.units());
            }
            owed = left;
        }
        return units;
    }

    private static Map<String, Integer> byKind(List<UnitView> units) {
        Map<String, Integer> kinds = new LinkedHashMap<>();
        units.forEach(unit -> kinds.merge(unit.kind(), 1, Integer::sum));
        return kinds;
    }
}
