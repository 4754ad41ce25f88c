package org.greenline.allcall.planning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Objects;
import org.greenline.allcall.Ask;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.Apparatus;
import org.greenline.allcall.rules.StagingSite;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.CountyReader;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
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
        return draft(AllCallRules.of(shelf.inForce()), incident.id(), incident.type(), event, staging);
    }

    public static AllCall draft(
            AllCallRules rules, long incident, EventCode type, @Nullable String event, Ask.Staging staging) {
        Apparatus apparatus = event == null || event.isBlank()
                ? rules.apparatusFor(type)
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
        AllCall call = new AllCall(
                incident,
                rules.page().rule().name(),
                apparatus.event(),
                area(rules, staging.site(), staging.address()));
        call.staff(manager(staging.manager()), assistant(staging.assistant()));
        return call;
    }

    /** With no staff. One of the manual's sites has its address from there, unless another is given. */
    public static StagingArea area(AllCallRules rules, @Nullable String typedSite, @Nullable String typedAddress) {
        String typed = TypedText.required("site", "The staging site", typedSite, 200);
        StagingSite site = rules.site(typed).orElse(new StagingSite(0, typed, null));
        String address = TypedText.line("address", "The address", typedAddress, 200);
        return new StagingArea(site.name(), address.isEmpty() ? Objects.toString(site.address(), "") : address, "", "");
    }

    public AllCallSituation of(AllCall call) {
        AllCallSituation.Setting setting = new AllCallSituation.Setting(
                incidents.get(call.incidentId()).type(),
                scene(call),
                staging(call).position(),
                queries.holder(call).radioPlan().commandChannel());
        return AllCallSituation.of(shelf.inForce(), countyReader.county(), call, setting, queries.slots(call));
    }

    public @Nullable Position scene(AllCall call) {
        return SceneMapper.location(incidents.get(call.incidentId()).scene()).position();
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
