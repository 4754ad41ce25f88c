package org.greenline.allcall.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;

/** What one manual says about all-calls. Whatever it does not allow is refused with the clause. */
public record AllCallRules(
        List<Cited<CountyPage>> pages,
        List<Cited<Requester>> requesters,
        List<Cited<AllCallPractice>> practices,
        List<Cited<StagingSite>> sites,
        List<Cited<StagingEvent>> stagingEvents,
        List<Cited<ChecklistStep>> checklist,
        List<Cited<FirstWave>> firstWaves,
        List<Cited<Apparatus>> apparatus,
        List<Cited<TaskForceRoster>> rosters) {

    public static AllCallRules of(Manual manual) {
        return manual.compiled(
                AllCallRules.class,
                it -> new AllCallRules(
                        it.rules(CountyPage.KIND),
                        it.rules(Requester.KIND),
                        it.rules(AllCallPractice.KIND),
                        it.rules(StagingSite.KIND),
                        it.rules(StagingEvent.KIND),
                        it.rules(ChecklistStep.KIND),
                        it.rules(FirstWave.KIND),
                        it.rules(Apparatus.KIND),
                        it.rules(TaskForceRoster.KIND)));
    }

    public Cited<CountyPage> page() {
        return first(pages, "an all-call page");
    }

    public Cited<FirstWave> firstWave() {
        return first(firstWaves, "what a first wave is made of");
    }

    public Cited<StagingEvent> stagingEvent() {
        return first(stagingEvents, "a separate staging event");
    }

    /** An act with no clause of its own cites that of the page. */
    public Citation cite(AllCallPractice.Act act) {
        return practices.stream()
                .filter(it -> it.rule().act() == act)
                .map(Cited::citation)
                .findFirst()
                .orElseGet(() -> page().citation());
    }

    /** By the role's code or its title. */
    public Requester requester(String typed) {
        return rules(requesters)
                .filter(it -> alike(it.role(), typed) || alike(it.title(), typed))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "role",
                        "Say who asked. Only these may ask for an all-call (%s): %s."
                                .formatted(
                                        first(requesters, "who may ask for an all-call")
                                                .citation()
                                                .label(),
                                        rules(requesters).map(Requester::title).collect(joining(", ")))));
    }

    public TaskForceRoster roster(int region) {
        return rules(rosters)
                .filter(it -> it.region() == region)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "regions",
                        "There is no Region %d. The regions are %s."
                                .formatted(
                                        region,
                                        rules(rosters)
                                                .map(it -> String.valueOf(it.region()))
                                                .collect(joining(", ")))));
    }

    public Optional<StagingSite> site(String typed) {
        return rules(sites).filter(it -> alike(it.name(), typed)).findFirst();
    }

    public List<StagingSite> sitesOf(int region) {
        return rules(sites).filter(it -> it.region() == region).toList();
    }

    public Optional<Apparatus> apparatusNamed(String event) {
        return rules(apparatus).filter(it -> alike(it.event(), event)).findFirst();
    }

    public Apparatus apparatusFor(EventCode type) {
        return rules(apparatus)
                .filter(it -> it.eventTypes().contains(type))
                .findFirst()
                .or(() -> rules(apparatus).filter(Apparatus::forAnyOtherType).findFirst())
                .orElseGet(() -> first(apparatus, "which apparatus goes").rule());
    }

    public static <T> Stream<T> rules(List<Cited<T>> cited) {
        return cited.stream().map(Cited::rule);
    }

    private static <T> Cited<T> first(List<Cited<T>> rules, String subject) {
        if (rules.isEmpty()) {
            throw new Conflict("The manual has no rule for " + subject + ". An admin can add one in a draft.");
        }
        return rules.get(0);
    }

    private static boolean alike(String one, String other) {
        return fold(one).equals(fold(other));
    }

    private static String fold(String words) {
        return words.replaceAll("[\\s_-]+", " ").strip().toLowerCase(Locale.ROOT);
    }
}
