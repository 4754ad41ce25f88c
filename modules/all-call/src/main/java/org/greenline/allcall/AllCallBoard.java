package org.greenline.allcall;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.STAFF;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.allcall.commands.Checklist;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.muster.Region;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.SlotFiller;
import org.greenline.allcall.muster.Tally;
import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.CountyReader;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.SceneMapper;
import org.greenline.paging.PageQueries;
import org.greenline.resources.Location;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.rules.UnitKind;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.incidents.Incident;
import org.jspecify.annotations.Nullable;

/** The service that reads all-calls, for screens and routes. */
@Stateless
@RolesAllowed(STAFF)
public class AllCallBoard {
    public record Summary(
            long id,
            long incident,
            String page,
            String site,
            Instant sentAt,
            @Nullable Instant stoodDownAt,
            Tally tally,
            List<String> toDo,
            boolean sample) {}

    /**
     * What can be asked for on an incident.
     *
     * @param standing the all-call that it has already
     * @param event the kind that its type is taken for
     * @param regions those not yet called, closest first
     */
    public record Menu(
            AllCallRules rules, @Nullable Long standing, String event, List<Region> regions, List<UnitKind> kinds) {}

    /** Where the units of a standing all-call gather. */
    public record StagingPin(long incident, Location location) {}

    private static final int LAST_STOOD_DOWN = 20;

    @Inject
    ManualShelf shelf;

    @Inject
    IncidentQueries incidents;

    @Inject
    AllCallQueries queries;

    @Inject
    SituationReader situations;

    @Inject
    CountyReader countyReader;

    @Inject
    PageQueries pages;

    @Inject
    AllCallSummaries summaries;

    /** Newest first. */
    public List<Summary> standing() {
        return summaries.standing();
    }

    public List<StagingPin> stagingPins() {
        return summaries.stagingPins();
    }

    public List<Summary> lastStoodDown() {
        return queries.stoodDown(Instant.EPOCH, LAST_STOOD_DOWN).stream()
                .map(summaries::of)
                .toList();
    }

    public AllCallView allCall(long id) {
        AllCall call = queries.get(id);
        List<AllCallWave> waves = queries.waves(call);
        String channel = call.standing() ? queries.holder(call).radioPlan().commandChannel() : "";
        SlotFiller filler = call.standing() ? situations.of(call).filler() : null;
        List<Slot> slots = filler == null ? queries.slots(call) : filler.slots();
        return new AllCallView(
                id,
                call.incidentId(),
                call.standing(),
                waves.get(0).broadcast(),
                AllCallView.Wave.of(call, waves, channel),
                call.staging(),
                queries.stagingEvent(call)
                        .map(event -> new AllCallView.SeparateEvent(
                                event.id(),
                                event.radioPlan().commandChannel(),
                                queries.held(call).stream()
                                        .filter(it -> it.stage().holdsUnit()
                                                && it.incident().id() == event.id())
                                        .map(HeldSlot::name)
                                        .toList()))
                        .orElse(null),
                call.standDown(),
                call.stoodDownAt(),
                AllCallSummaries.tally(waves, slots),
                Lineup.of(slots, filler == null ? Map.of() : filler.substitutes()),
                filler == null ? null : filler.cover(),
                Checklist.of(call, queries.tasks(call)).stream()
                        .map(AllCallView.Step::of)
                        .toList(),
                pages.about(call.reference()),
                queries.isSample(call),
                channel);
    }

    @RolesAllowed({DISPATCHER, SUPERVISOR})
    public Menu menu(long incidentId) {
        Manual manual = shelf.inForce();
        AllCallRules rules = AllCallRules.of(manual);
        Incident incident = incidents.get(incidentId);
        Optional<AllCall> standing = queries.standingOn(incidentId);
        return new Menu(
                rules,
                standing.map(AllCall::id).orElse(null),
                rules.apparatusFor(incident.type()).event(),
                standing.map(call -> situations.of(call).regions())
                        .orElseGet(() -> Region.closestFirst(
                                AllCallRules.rules(rules.rosters()).toList(),
                                rules.firstWave().rule().stationKind(),
                                countyReader.county(),
                                SceneMapper.location(incident.scene()).position())),
                UnitKinds.of(manual).all());
    }
}
