package org.greenline.casualties.counts;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.schema.casualties.PatientTransport;
import org.greenline.schema.casualties.TriageCount;

/** An incident's count: how many were found, how many have left, and so how many are still on scene. */
public final class PatientTally {
    private static final String UNTRIAGED = "not yet triaged";

    private final CasualtyRules rules;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<TriageCount> counts;
    private final List<PatientTransport> trips;
    private final Patients taken;
    private Patients unsettled = Patients.NONE;

    public PatientTally(CasualtyRules rules, List<TriageCount> counts, List<PatientTransport> trips) {
        this.rules = rules;
        this.counts = counts.stream().filter(it -> !it.struck()).toList();
        this.trips = trips.stream()
                .filter(PatientTransport::stands)
                .sorted(comparing(PatientTransport::trip))
                .toList();
        this.taken = Patients.onAll(this.trips.stream().filter(it -> this.counts.isEmpty() || !it.guessed()));
        this.counts.forEach(this::take);
    }

    public static PatientTally of(Snapshot at, long incident) {
        return new PatientTally(
                CasualtyRules.of(at.manual()),
                at.rowsOn(incident, TriageCount.class),
                at.rowsOn(incident, PatientTransport.class));
    }

    /** A total that was given moves with what is added to the classes. */
    private void take(TriageCount count) {
        settle(count);
        numbers.putAll(count.stated());
        Patients added = new Patients(count.added());
        Patients classed = added.only(name -> !name.isEmpty());
        boolean totalAdded = added.byClass().containsKey(CountWords.TOTAL);
        if (totalAdded || statedTotal() > 0) {
            int total = statedTotal() > 0 ? statedTotal() : byClass().total();
            numbers.put(
                    CountWords.TOTAL, Math.max(0, total + (totalAdded ? added.of(CountWords.TOTAL) : classed.total())));
        }
        classed.byClass().forEach((name, more) -> numbers.put(name, Math.max(0, numbers.getOrDefault(name, 0) + more)));
    }

    /** A merge's doubt about a class ends with the next word on that class, or with a total. */
    private void settle(TriageCount count) {
        if (!count.unsettled().isEmpty() || count.stated().containsKey(CountWords.TOTAL)) {
            unsettled = new Patients(count.unsettled());
        } else {
            unsettled = unsettled.only(
                    name -> !count.stated().containsKey(name) && !count.added().containsKey(name));
        }
    }

    /** Those who are on scene beyond {@link #onScene}, if merged incidents' patients are different people. */
    public Patients unsettled() {
        return unsettled;
    }

    public boolean anyMayWait() {
        return onScene() + unsettled.total() > 0;
    }

    /** Those whom two incidents had on scene, and whom this count of both does not. */
    public Patients lostInMerging(PatientTally one, PatientTally other) {
        int lost = Math.max(0, one.onScene() + other.onScene() - onScene());
        Patients now = remaining();
        Map<String, Integer> byClass =
                new HashMap<>(one.remaining().plus(other.remaining()).inOrder(rules));
        byClass.replaceAll((name, number) -> Math.max(0, number - now.of(name)));
        if (new Patients(byClass).total() > lost) {
            byClass.clear();
        }
        byClass.put(Patients.UNCLASSED, lost - new Patients(byClass).total());
        byClass.values().removeIf(number -> number == 0);
        return new Patients(byClass).plus(one.unsettled).plus(other.unsettled);
    }

    public boolean counted() {
        return !counts.isEmpty();
    }

    /** Whether anyone has given a number, which nobody does on a routine call. */
    public boolean kept() {
        return counted() || trips.stream().anyMatch(it -> !it.patients().isEmpty());
    }

    /** Those that stand, oldest first. */
    public List<TriageCount> counts() {
        return counts;
    }

    /** Those that stand, by number. */
    public List<PatientTransport> trips() {
        return trips;
    }

    /** What has been said, by class, with {@link CountWords#TOTAL}. */
    public Map<String, Integer> numbers() {
        return Map.copyOf(numbers);
    }

    /** 0 when none was given. */
    public int statedTotal() {
        return numbers.getOrDefault(CountWords.TOTAL, 0);
    }

    /** With those of no class, who are what the total has beyond the classes. Crews give a total with or without the dead. */
    public Patients found() {
        Patients classed = byClass();
        int beyond = statedTotal() - (statedTotal() >= classed.total() ? classed : classed.living(rules)).total();
        return classed.plus(new Patients(Map.of(Patients.UNCLASSED, Math.max(0, beyond))));
    }

    public Patients taken() {
        return taken;
    }

    /** The living by class, before {@link #takenOfUnknownClass} is taken off. */
    public Patients remaining() {
        Patients found = found().living(rules);
        Map<String, Integer> left = new HashMap<>();
        found.inOrder(rules).forEach((name, number) -> left.put(name, Math.max(0, number - taken.of(name))));
        int unplaced = unplaced();
        left.put(Patients.UNCLASSED, Math.max(0, untriagedLeft() - taken.of(Patients.UNCLASSED)));
        if (unplaced >= new Patients(left).total()
                || left.values().stream().filter(it -> it > 0).count() == 1) {
            left.replaceAll((name, number) -> Math.max(0, number - unplaced));
        }
        return new Patients(left);
    }

    /** Those who have left with no class given, where it cannot be told which class has one fewer. */
    public int takenOfUnknownClass() {
        return remaining().total() - onScene();
    }

    /** The living. */
    public int onScene() {
        return Math.max(0, classedLeft() + untriagedLeft() - taken.of(Patients.UNCLASSED));
    }

    /** What must have been found, for these to be on scene now. Those who left with no class are not taken off them again. */
    public Map<String, Integer> numbersLeaving(Map<String, Integer> onScene) {
        Map<String, Integer> stated = new HashMap<>(onScene);
        Integer total = stated.remove(CountWords.TOTAL);
        stated.replaceAll((name, left) -> left + taken.of(name));
        Map<String, Integer> classes = new HashMap<>(byClass().byClass());
        classes.putAll(stated);
        if (total != null) {
            // The dead would hide that a total is short of the living classes, since it may be read without them.
            Patients classed = new Patients(classes);
            int living = total + taken.living(rules).total();
            boolean isShort = living < classed.living(rules).total();
            stated.put(
                    CountWords.TOTAL,
                    living + (isShort ? 0 : classed.only(rules::isDead).total()));
        } else if (taken.of(Patients.UNCLASSED) > 0) {
            taken.inOrder(rules).forEach((name, gone) -> classes.merge(name, gone, Math::max));
            stated.put(
                    CountWords.TOTAL,
                    new Patients(classes).total()
                            + taken.of(Patients.UNCLASSED)
                            + remaining().of(Patients.UNCLASSED));
        }
        return stated;
    }

    /** Why the numbers do not add up; empty when they do. */
    public String doubt() {
        List<String> doubts = new ArrayList<>();
        Patients living = byClass().living(rules);
        if (statedTotal() > 0 && statedTotal() < living.total()) {
            doubts.add("the total is %d, but the classes make %d (%s)"
                    .formatted(statedTotal(), living.total(), living.inWords(rules, "")));
        }
        if (counted() && beyondTheirClass().total() > found().of(Patients.UNCLASSED)) {
            beyondTheirClass()
                    .inOrder(rules)
                    .keySet()
                    .forEach(name ->
                            doubts.add("%d %s taken, of %d counted".formatted(taken.of(name), name, found().of(name))));
        } else if (counted() && unplaced() > classedLeft()) {
            doubts.add("%d taken, of %d counted"
                    .formatted(
                            taken.living(rules).total(), found().living(rules).total()));
        }
        trips.stream()
                .filter(it -> counted() && it.guessed())
                .forEach(it -> doubts.add(
                        "%s is not known to have taken anyone from the scene, so trip %d lowers no number until its patients are given after \"%1$s took\""
                                .formatted(it.carrier(), it.trip())));
        return doubts.isEmpty() ? "" : "The count does not add up: " + String.join("; ", doubts) + ".";
    }

    /** Such as "22 in all: 8 immediate, 12 delayed, 2 deceased". */
    public String foundInWords() {
        Patients found = found();
        return found.total() == 0 ? "none" : found.total() + " in all: " + found.inWords(rules, UNTRIAGED);
    }

    /** Such as "18 still on scene: 6 immediate, 12 delayed. Also 2 deceased." */
    public String onSceneInWords() {
        if (!counted()) {
            return "Nobody has counted those on scene.";
        }
        Patients dead = byClass().only(rules::isDead);
        int unknown = takenOfUnknownClass();
        String doubted = unsettled.inWords(rules, "of any class");
        String unless = ", if the merged incidents had different patients.";
        String living = onScene() == 0
                ? (doubted.isEmpty()
                        ? "No patient is left on scene."
                        : "Up to " + doubted + " may still be on scene" + unless)
                : onScene() + " still on scene: " + remaining().inWords(rules, UNTRIAGED)
                        + (unknown == 0 ? "." : ", less " + unknown + " taken with no class given.")
                        + (doubted.isEmpty() ? "" : " Up to " + doubted + " besides" + unless);
        return living + (dead.total() == 0 ? "" : " Also " + dead.inWords(rules, "") + ".");
    }

    private Patients byClass() {
        return new Patients(numbers).only(name -> !name.isEmpty());
    }

    private int classedLeft() {
        return byClass().living(rules).byClass().entrySet().stream()
                .mapToInt(it -> Math.max(0, it.getValue() - taken.of(it.getKey())))
                .sum();
    }

    /** More of a class have left than were counted in it. They are taken to have been among the untriaged. */
    private Patients beyondTheirClass() {
        Map<String, Integer> beyond = new HashMap<>(taken.inOrder(rules));
        beyond.replaceAll((name, number) -> number - numbers.getOrDefault(name, 0));
        beyond.values().removeIf(number -> number <= 0);
        return new Patients(beyond);
    }

    private int untriagedLeft() {
        return Math.max(0, found().of(Patients.UNCLASSED) - beyondTheirClass().total());
    }

    /** Those who have left with no class, beyond the untriaged. */
    private int unplaced() {
        return Math.max(0, taken.of(Patients.UNCLASSED) - untriagedLeft());
    }
}
