package org.greenline.allcall;

import static java.util.Comparator.comparingInt;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.planning.AllCallSituation;
import org.greenline.allcall.planning.BroadcastPlan;
import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.rules.AllCallPractice;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.Requester;
import org.greenline.allcall.rules.StagingSite;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Position;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.allcall.StagingArea;
import org.jspecify.annotations.Nullable;

/**
 * An all-call that was sent, ready to be put to any manual. What was asked for is read back from its broadcasts, which
 * every release has stored. Whatever agrees with the manual of the time is taken to have come from that manual.
 *
 * @param then the manual that was in force
 * @param waves oldest first
 * @param taskForces in the order in which they were called, which decides who gets a station that is on two rosters
 */
public record PastAllCall(
        AllCall call,
        Manual then,
        List<AllCallWave> waves,
        List<String> taskForces,
        @Nullable Position scene,
        @Nullable Position staging) {
    private static final Pattern REGIONS =
            Pattern.compile("(?:-Region All-Call:|, expanded to) Regions? (-?\\d[-\\d,& ]*)\\.");
    private static final Pattern KIND = Pattern.compile(" more × (.+?)\\. Report to ");

    public Instant at() {
        return waves.get(0).sentAt();
    }

    /**
     * Each sentence that would be broadcast, and each place with the unit that would be asked to fill it. Refuses as
     * the commands would.
     *
     * @param was the incident's type when the all-call was sent
     * @param type the one that it would have had under this manual
     */
    public Cited<List<String>> outcome(Manual manual, County county, EventCode was, EventCode type) {
        AllCallRules rules = AllCallRules.of(manual);
        String event = AllCallRules.of(then).apparatusFor(was).event().equals(call.event()) ? null : call.event();
        AllCall again = SituationReader.draft(rules, call.incidentId(), type, event, site());
        AllCallSituation at = AllCallSituation.of(
                manual, county, again, new AllCallSituation.Setting(type, scene, staging, ""), List.of());
        List<String> lines = new ArrayList<>();
        for (AllCallWave wave : waves) {
            Stream.of(BroadcastPlan.of(askOf(wave), at).broadcast().split("(?<=\\.) "))
                    .forEach(sentence -> lines.add("“" + sentence + "”"));
        }
        Map<Slot, UnitView> substitutes = at.filler().substitutes();
        at.filler().slots().forEach(slot -> lines.add(inWords(slot, substitutes.get(slot))));
        return new Cited<>(lines, rules.cite(AllCallPractice.Act.CALL_REGIONS));
    }

    private static String inWords(Slot slot, @Nullable UnitView substitute) {
        String place = slot.taskForce().isEmpty()
                ? "Any available"
                : slot.taskForce() + " " + (slot.leader() ? "leader (" + slot.post() + ")" : slot.post());
        UnitView unit = slot.unit();
        if (unit != null) {
            return place + ": " + unit.designator();
        }
        return place + ": a gap" + (substitute == null ? "" : ", with " + substitute.designator() + " suggested");
    }

    private Ask.Staging site() {
        StagingArea area = call.staging();
        boolean manuals = AllCallRules.of(then)
                .site(area.site())
                .map(StagingSite::address)
                .filter(area.address()::equals)
                .isPresent();
        return new Ask.Staging(area.site(), manuals ? null : area.address(), area.manager(), area.assistant());
    }

    private Ask askOf(AllCallWave wave) {
        String role = AllCallRules.rules(AllCallRules.of(then).requesters())
                .filter(it -> it.title().equals(wave.requesterTitle()))
                .map(Requester::role)
                .findFirst()
                .orElse(wave.requesterTitle());
        Ask.RequestedBy by = new Ask.RequestedBy(role, wave.requesterName());
        Matcher regions = REGIONS.matcher(wave.broadcast());
        if (regions.find()) {
            List<Integer> called = Stream.of(regions.group(1).split("[,& ]+"))
                    .map(Integer::valueOf)
                    .sorted(comparingInt(this::turnOf))
                    .toList();
            return new Ask(by, called, wave.needed() == 0 ? null : wave.needed(), null);
        }
        Matcher said = KIND.matcher(wave.broadcast());
        String name = said.find() ? said.group(1) : "";
        UnitKinds kinds = UnitKinds.of(then);
        String kind = kinds.all().stream()
                .map(it -> it.code())
                .filter(code -> kinds.nameOf(code).equals(name))
                .findFirst()
                .orElse(name);
        return new Ask(by, List.of(), wave.needed(), kind);
    }

    private int turnOf(int region) {
        return AllCallRules.rules(AllCallRules.of(then).rosters())
                .filter(roster -> roster.region() == region)
                .mapToInt(roster -> taskForces.indexOf(roster.name()))
                .findFirst()
                .orElse(taskForces.size());
    }
}
