package org.greenline.review.impact;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.greenline.allcall.PastAllCall;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.muster.Firehouse;
import org.greenline.allcall.planning.AllCallSituation;
import org.greenline.allcall.planning.BroadcastPlan;
import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.rules.AllCallRuleKinds;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.escalation.Ask;
import org.greenline.escalation.PastRequest;
import org.greenline.escalation.orders.RequestContext;
import org.greenline.escalation.orders.RequestRules;
import org.greenline.escalation.orders.UnitOrder;
import org.greenline.escalation.rules.EscalationRuleKinds;
import org.greenline.eventtypes.rules.EventTypeRuleKinds;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.incidents.rules.IncidentRuleKinds;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.Designator;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.resources.rules.IdentifierRuleKinds;
import org.greenline.review.neris.NerisRuleKinds;
import org.greenline.review.records.RecordRuleKinds;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.resources.UnitStatus;
import tools.jackson.databind.JsonNode;

/** Past calls for a preview to replay, worded by the code that words live ones, and drafts to replay them on. */
final class SamplePeriod {
    static final Manual STARTER = StarterManual.history().latest();
    static final RuleCatalogue CATALOGUE = new RuleCatalogue(List.of(
            new EventTypeRuleKinds(),
            new IdentifierRuleKinds(),
            new IncidentRuleKinds(),
            new EscalationRuleKinds(),
            new AllCallRuleKinds(),
            new NerisRuleKinds(),
            new RecordRuleKinds()));
    static final County COUNTY = county();
    private static final Instant THEN = Instant.parse("2026-01-01T00:00:00Z");
    private static final AtomicLong NUMBERS = new AtomicLong();

    private SamplePeriod() {}

    static Impact replay(Edition draft, RecordedCall... calls) {
        return replay(STARTER, STARTER.with(draft), List.of(calls));
    }

    static Impact replay(Manual published, Manual drafted, List<RecordedCall> calls) {
        Replay replay = new Replay(published, drafted, CATALOGUE, COUNTY);
        replay.add(calls, task -> new Thread(task).start());
        return replay.impact(COUNTY.units().toList());
    }

    static List<String> lines(Impact impact) {
        return impact.causes().stream()
                .flatMap(cause -> cause.changes().stream()
                        .map(it -> "%s %s %d: %s -> %s"
                                .formatted(cause.clause().clause(), it.aspect(), it.calls(), it.was(), it.becomes())))
                .toList();
    }

    static RecordedCall call(String narrative, String type) {
        return call(narrative, Map.of(), type);
    }

    static RecordedCall call(String narrative, Map<String, String> answers, String type) {
        EventCode code = new EventCode(type);
        return new RecordedCall(
                NUMBERS.incrementAndGet(),
                narrative,
                answers,
                false,
                STARTER,
                code,
                code,
                List.of(),
                null,
                List.of(),
                List.of());
    }

    static RecordedCall retyped(RecordedCall call, String second, String third) {
        List<RecordedCall.Retyping> changes = List.of(
                RecordedCall.Retyping.logged(THEN, "Changed from " + call.opened() + " to " + second + "."),
                RecordedCall.Retyping.logged(THEN, "Changed from " + second + " to " + third + "."));
        return followedBy(call, changes, List.of(), List.of());
    }

    static RecordedCall withRequests(String type, Ask... asks) {
        RequestContext at =
                new RequestContext(new EventCode(type), 1, null, List.of(), "Sample yard", THEN.atZone(ZoneOffset.UTC));
        List<PastRequest> requests = new ArrayList<>();
        for (Ask ask : asks) {
            UnitOrder order = RequestRules.of(STARTER).order(ask, at);
            ResourceRequest row = new ResourceRequest(1, order.way(), order.wording(), "[]", order.citation(), THEN);
            if (order.team() != null) {
                row.formTeam(
                        "XSN2376" + order.team().suffix(), "CHIEF", order.team().orders());
                row.orderTo(order.team().need(), order.team().reporting());
            }
            requests.add(PastRequest.of(row, STARTER));
        }
        return followedBy(call("", type), List.of(), requests, List.of());
    }

    static RecordedCall withAllCall(Integer... regions) {
        RecordedCall fire = call("", "VEG");
        AllCall call = SituationReader.draft(
                AllCallRules.of(STARTER),
                fire.incident(),
                fire.opened(),
                null,
                new org.greenline.allcall.Ask.Staging("Sonoma Developmental Center", null, null, null));
        BroadcastPlan plan = BroadcastPlan.of(
                new org.greenline.allcall.Ask(
                        new org.greenline.allcall.Ask.RequestedBy("INCIDENT_COMMANDER", "Sample IC"),
                        List.of(regions),
                        null,
                        null),
                AllCallSituation.of(
                        STARTER, COUNTY, call, new AllCallSituation.Setting(fire.opened(), null, null, ""), List.of()));
        AllCall stored = new AllCall(fire.incident(), call.pageName(), call.event(), call.staging()) {
            @Override
            public long id() {
                return 1;
            }
        };
        AllCallWave wave = new AllCallWave(
                stored,
                plan.requesterTitle(),
                plan.requesterName(),
                plan.needed(),
                plan.broadcast(),
                THEN,
                "dispatcher");
        return followedBy(
                fire,
                List.of(),
                List.of(),
                List.of(new PastAllCall(stored, STARTER, List.of(wave), List.of(), null, null)));
    }

    private static RecordedCall followedBy(
            RecordedCall it,
            List<RecordedCall.Retyping> types,
            List<PastRequest> requests,
            List<PastAllCall> allCalls) {
        return new RecordedCall(
                it.incident(),
                it.narrative(),
                it.answers(),
                false,
                STARTER,
                it.advised(),
                it.opened(),
                types,
                null,
                requests,
                allCalls);
    }

    private static County county() {
        List<Firehouse> stations = new ArrayList<>();
        Map<String, Long> ids = new HashMap<>();
        for (JsonNode agency : DataFormat.resource(Fleet.class, "sample/county-fire.yaml", JsonNode.class)
                .get("agencies")) {
            String code = agency.get("code").asString();
            for (JsonNode station : agency.get("stations")) {
                List<UnitView> units = new ArrayList<>();
                for (JsonNode unit : station.get("units")) {
                    String name = unit.get("designator").asString();
                    ids.put(name, ids.size() + 1L);
                    units.add(unit(
                            ids.size(),
                            name,
                            unit.get("kind").asString(),
                            unit.has("type") ? unit.get("type").asInt() : null,
                            code));
                }
                stations.add(new Firehouse(code, station.get("number").asString(), "", null, units));
            }
        }
        return new County(stations, ids);
    }

    static UnitView engine(String designator, String agency) {
        return unit(1, designator, "ENGINE", null, agency);
    }

    private static UnitView unit(long id, String name, String kind, Integer type, String agency) {
        return new UnitView(
                id,
                new Designator(name),
                "",
                kind,
                "",
                type,
                agency,
                "",
                null,
                null,
                UnitStatus.AVAILABLE,
                Instant.EPOCH,
                null,
                "");
    }

    static Edition replacing(Edition edition, String was, String now) {
        Edition draft = edition;
        for (ClauseText clause : edition.clauses()) {
            draft = edit(draft, clause.key(), json -> json.replace(was, now));
        }
        assertThat(draft).isNotEqualTo(edition);
        return draft;
    }

    static Edition edit(Edition edition, String key, UnaryOperator<String> change) {
        ClauseText it = edition.clause(key).orElseThrow();
        List<RuleText> rules = it.rules().stream()
                .map(rule -> new RuleText(rule.kind(), change.apply(rule.json())))
                .toList();
        ClauseText edited = new ClauseText(key, it.number(), it.depth(), it.heading(), it.text(), it.note(), rules);
        return edition.with(new DraftClauses(edition.clauses()).with(edited).clauses());
    }
}
