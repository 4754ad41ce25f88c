package org.greenline.allcall.muster;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.Apparatus;
import org.greenline.allcall.rules.FirstWave;
import org.greenline.allcall.rules.TaskForceRoster;
import org.greenline.allcall.rules.TaskForceRoster.Post;
import org.greenline.kernel.Position;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Fills one all-call's slots from the fleet. Each call adds to the slots it began with, and no crew is asked twice. */
public final class SlotFiller {
    private final AllCallRules rules;
    private final FirstWave wave;
    private final County county;
    private final Apparatus apparatus;
    private final @Nullable Position staging;
    private final List<Slot> slots;

    public SlotFiller(
            AllCallRules rules, County county, Apparatus apparatus, @Nullable Position staging, List<Slot> earlier) {
        this.rules = rules;
        this.wave = rules.firstWave().rule();
        this.county = county;
        this.apparatus = apparatus;
        this.staging = staging;
        this.slots = new ArrayList<>(earlier);
    }

    public List<Slot> slots() {
        return List.copyOf(slots);
    }

    /** The rosters that are still to be called. */
    public List<TaskForceRoster> uncalled() {
        return AllCallRules.rules(rules.rosters())
                .filter(roster -> slots.stream().noneMatch(it -> it.taskForce().equals(roster.name())))
                .toList();
    }

    public void call(TaskForceRoster roster) {
        add(leader(roster), wave.leaderKind());
        roster.stations().forEach(post -> add(engine(roster.name(), post), wave.stationKind()));
    }

    /** The closest of a kind in the county, or as many as there are. */
    public void callAny(String kind, int count) {
        for (int i = 0; i < count; i++) {
            free(kind)
                    .min(bestSuited())
                    .ifPresent(unit -> add(Slot.planned("", "", false, unit, typeMark(unit)), kind));
        }
    }

    public Slot substituteFor(Slot gap, UnitView unit) {
        String mark = "Substitute" + (gap.post().isEmpty() ? "" : " for " + gap.post()) + ". "
                + (gap.leader() && !suits(unit, gap) ? "Leads as a stand-in." : typeMark(unit));
        return Slot.planned(gap.taskForce(), gap.post(), gap.leader(), unit, mark.strip())
                .in(new Slot.Opening(gap.opening().id(), kindWanted(gap), false));
    }

    /** Whether the manual would put a unit of its kind in the place, or names it as a leader. */
    public boolean suits(UnitView unit, Slot place) {
        return unit.kind().equals(kindWanted(place)) || namedLeaders(place).anyMatch(it -> it.id() == unit.id());
    }

    public String kindWanted(Slot place) {
        UnitView unit = place.unit();
        if (!place.opening().kind().isEmpty()) {
            return place.opening().kind();
        }
        return place.leader() ? wave.leaderKind() : unit == null ? wave.stationKind() : unit.kind();
    }

    /** A different unit for each gap that one can be found for, and none that has left this all-call. */
    public Map<Slot, UnitView> substitutes() {
        Set<Long> spared = spared();
        Map<Slot, UnitView> found = new LinkedHashMap<>();
        for (Slot gap : slots.stream().filter(Slot::isGap).toList()) {
            UnitView left = gap.unit();
            Predicate<UnitView> open = unit -> found.values().stream().noneMatch(unit::sharesCrewWith)
                    && slots.stream().noneMatch(slot -> slot.hasCrewOf(unit));
            namedLeaders(gap)
                    .filter(unit -> isFree(unit) && open.test(unit))
                    .findFirst()
                    .or(() -> free(kindWanted(gap))
                            .filter(open)
                            .filter(unit -> left == null || left.care() == null || unit.gives(left.care()))
                            .min(comparing((UnitView unit) -> spared.contains(unit.id()))
                                    .thenComparing(bestSuited())))
                    .ifPresent(unit -> found.put(gap, unit));
        }
        return found;
    }

    public Cover cover() {
        return Cover.of(rules, county, slots);
    }

    private void add(Slot slot, String kind) {
        slots.add(slot.in(new Slot.Opening(0, kind, slot.isGap())));
    }

    private Stream<UnitView> namedLeaders(Slot place) {
        return AllCallRules.rules(rules.rosters())
                .filter(roster -> place.leader() && roster.name().equals(place.taskForce()))
                .flatMap(county::leadersOf);
    }

    private Slot leader(TaskForceRoster roster) {
        List<String> passedOver = new ArrayList<>();
        for (String name : roster.leaders()) {
            Optional<UnitView> unit = county.called(name);
            if (unit.filter(this::isFree).isPresent()) {
                return Slot.planned(
                        roster.name(), roster.leadersInWords(), true, unit.get(), String.join(" ", passedOver));
            }
            passedOver.add(unit.map(this::whyNot).orElse(name + " is not in the fleet."));
        }
        String why = passedOver.isEmpty() ? "The roster names no leader." : String.join(" ", passedOver);
        return Slot.planned(roster.name(), roster.leadersInWords(), true, null, why);
    }

    private Slot engine(String taskForce, Post post) {
        List<Firehouse> stations = county.at(post);
        return stations.stream()
                .filter(station -> askedOf(station).isEmpty())
                .flatMap(station -> station.unitsOf(wave.stationKind()).stream())
                .filter(this::isFree)
                .min(comparing((UnitView unit) -> apparatus.rank(unit.type())).thenComparing(bestSuited()))
                .map(unit -> Slot.planned(taskForce, post.label(), false, unit, typeMark(unit)))
                .orElseGet(() -> Slot.planned(taskForce, post.label(), false, null, whyNone(stations)));
    }

    private String whyNone(List<Firehouse> stations) {
        if (stations.isEmpty()) {
            return "The fleet has no such station.";
        }
        String why = stations.stream()
                .flatMap(station -> askedOf(station)
                        .map(slot -> Stream.of("Already asked for with " + slot.taskForce() + "; a station goes once."))
                        .orElseGet(() ->
                                station.unitsOf(wave.stationKind()).stream().map(this::whyNot)))
                .collect(joining(" "));
        return why.isEmpty() ? "It has no engine." : why;
    }

    private String whyNot(UnitView unit) {
        String state = slots.stream()
                .filter(slot -> slot.wasAsked() && slot.hasCrewOf(unit))
                .findFirst()
                .map(slot -> slot.stage() == Stage.DECLINED ? "declined" : "already asked for")
                .orElse(
                        unit.askFirst()
                                ? "its own centre must agree first"
                                : unit.status().label().toLowerCase(Locale.ROOT));
        return unit.designator() + ": " + state + ".";
    }

    /** The slot of a task force for which this station has been asked for an engine. */
    private Optional<Slot> askedOf(Firehouse station) {
        return slots.stream()
                .filter(slot -> slot.wasAsked()
                        && slot.fits()
                        && !slot.leader()
                        && !slot.taskForce().isEmpty())
                .filter(slot -> slot.unit() != null && station.houses(slot.unit()))
                .findFirst();
    }

    /** The last resort as substitutes: what the uncalled task forces will need, and a station's second engine. */
    private Set<Long> spared() {
        List<TaskForceRoster> waiting = uncalled();
        Stream<Firehouse> stations = Stream.concat(
                waiting.stream().flatMap(county::on),
                county.stations().stream().filter(station -> askedOf(station).isPresent()));
        return Stream.concat(
                        stations.flatMap(station -> station.unitsOf(wave.stationKind()).stream()),
                        waiting.stream().flatMap(county::leadersOf))
                .map(UnitView::id)
                .collect(toSet());
    }

    private Stream<UnitView> free(String kind) {
        return county.units()
                .filter(unit -> unit.kind().equals(kind) && rules.page().rule().drawsOn(unit.agency()))
                .filter(this::isFree);
    }

    private boolean isFree(UnitView unit) {
        return unit.status() == UnitStatus.AVAILABLE
                && !unit.askFirst()
                && slots.stream().noneMatch(slot -> slot.wasAsked() && slot.hasCrewOf(unit));
    }

    /** The preferred type first, then the closest to staging. */
    private Comparator<UnitView> bestSuited() {
        return comparing(this::isNextBest)
                .thenComparing(comparingDouble(unit -> County.miles(unit.position(), staging)))
                .thenComparing(unit -> apparatus.rank(unit.type()))
                .thenComparing(unit -> unit.designator().text());
    }

    private boolean isNextBest(UnitView unit) {
        return unit.kind().equals(wave.stationKind()) && apparatus.rank(unit.type()) > 0;
    }

    private String typeMark(UnitView unit) {
        return isNextBest(unit) ? "Next best: Type " + apparatus.preferred() + " is preferred." : "";
    }
}
