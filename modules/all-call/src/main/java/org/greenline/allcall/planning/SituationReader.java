package org.greenline.allcall.planning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Objects;
import org.greenline.allcall.Ask;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.muster.SlotFiller;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.Apparatus;
import org.greenline.allcall.rules.StagingSite;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.CountyReader;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
import org.greenline.kernel.TypedText;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.StagingArea;
import org.greenline.schema.incidents.Incident;
import org.jspecify.annotations.Nullable;

/** Gathers the manual, the fleet and the incident for an all-call, whether it stands or is only being thought of. */
@ApplicationScoped
public class SituationReader implements IdLookup.Part {
    @Inject
    ManualShelf shelf;

    @Inject
    CountyReader countyReader;

    @Inject
    Gazetteer gazetteer;

    @Inject
    IncidentQueries incidents;

    @Inject
    AllCallQueries queries;

    /** An all-call that is not stored yet. With no event given, the incident's type decides the apparatus. */
    public AllCall draft(Incident incident, @Nullable String event, Ask.Staging staging) {
        AllCallRules rules = AllCallRules.of(shelf.inForce());
        Apparatus apparatus = event == null || event.isBlank()
                ? rules.apparatusFor(incident.type())
                : rules.apparatusNamed(event)
                        .orElseThrow(() -> new BadInput(
                                "event",
                                "The event is one of: "
                                        + String.join(
                                                ", ",
                                                AllCallRules.rules(rules.apparatus())
                                                        .map(Apparatus::event)
                                                        .toList())
                                        + "."));
        String typed = TypedText.required("site", "The staging site", staging.site(), 200);
        StagingSite site = rules.site(typed).orElse(new StagingSite(0, typed, null));
        String address = TypedText.line("address", "The address", staging.address(), 200);
        AllCall call = new AllCall(
                incident.id(),
                rules.page().rule().name(),
                apparatus.event(),
                new StagingArea(
                        site.name(), address.isEmpty() ? Objects.toString(site.address(), "") : address, "", ""));
        call.staff(manager(staging.manager()), assistant(staging.assistant()));
        return call;
    }

    public AllCallSituation of(AllCall call) {
        Manual manual = shelf.inForce();
        AllCallRules rules = AllCallRules.of(manual);
        Incident incident = incidents.get(call.incidentId());
        County county = countyReader.county();
        Apparatus apparatus = rules.apparatusNamed(call.event()).orElseGet(() -> rules.apparatusFor(incident.type()));
        Position scene = SceneMapper.location(incident.scene()).position();
        Position staging = staging(call).position();
        return new AllCallSituation(
                manual,
                county,
                new SlotFiller(rules, county, apparatus, staging == null ? scene : staging, queries.slots(call)),
                new BroadcastText(
                        call, apparatus, queries.holder(call).radioPlan().commandChannel()),
                scene == null ? staging : scene);
    }

    public Location staging(AllCall call) {
        StagingArea area = call.staging();
        Location site = gazetteer.locate(area.site());
        Position at = site.position() == null ? gazetteer.locate(area.address()).position() : site.position();
        return at == null ? Location.unlocated(area.place()) : gazetteer.at(area.place(), at);
    }

    public static String manager(@Nullable String typed) {
        return TypedText.line("manager", "The staging area manager", typed, 100);
    }

    public static String assistant(@Nullable String typed) {
        return TypedText.line("assistant", "The trainee or fire officer", typed, 100);
    }
}
