package org.greenline.incidents.nearby;

import static java.util.Comparator.comparingDouble;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greenline.eventtypes.CallContextRules;
import org.greenline.eventtypes.RepeatedReports;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Location;
import org.jspecify.annotations.Nullable;

/** The open incidents around one location, closest first. */
public final class Vicinity {

    public record Nearby(OpenIncident incident, String distance, Citation citation) {}

    /** So many callers have reported the same thing that the manual asks for another type. */
    public record Escalation(
            EventCode becomes,
            String reason,
            Citation citation,
            @Nullable Long firstReported) {}

    private record Neighbour(OpenIncident incident, Separation separation) {}

    private record DuplicateRules(List<Cited<LikelyDuplicate>> all) {}

    private final Manual manual;
    private final List<Neighbour> neighbours = new ArrayList<>();

    public Vicinity(Manual manual, Location location, List<OpenIncident> open) {
        this.manual = manual;
        for (OpenIncident incident : open) {
            Separation.between(location, incident.location())
                    .ifPresent(separation -> neighbours.add(new Neighbour(incident, separation)));
        }
        neighbours.sort(comparingDouble((Neighbour it) -> it.separation().miles())
                .thenComparing(it -> it.separation().rough()));
    }

    /** Incidents that the call may be about. Its type may not be known yet. */
    public List<Nearby> likelyDuplicates(@Nullable EventCode call) {
        List<Cited<LikelyDuplicate>> rules = manual.compiled(
                        DuplicateRules.class, it -> new DuplicateRules(it.rules(LikelyDuplicate.KIND)))
                .all();
        return neighbours.stream()
                .filter(it ->
                        !it.incident().trackingOnly() || it.incident().type().equals(call))
                .flatMap(it -> rules.stream()
                        .filter(rule -> rule.rule().covers(call, it.incident().type())
                                && it.separation().within(rule.rule().miles()))
                        .limit(1)
                        .map(rule -> nearby(it, rule.citation())))
                .toList();
    }

    /** The numbers of the open incidents that a call of this type, at this place, may be about. */
    public static List<Long> likelyDuplicates(IdLookup at, Location location, EventCode call) {
        return new Vicinity(at.manual(), location, at.openIncidents())
                .likelyDuplicates(call).stream().map(it -> it.incident().id()).toList();
    }

    /** Burns and alarm tests that may explain the call. One that has ended explains nothing. */
    public List<Nearby> tracked(EventCode call, Instant now) {
        var rules = CallContextRules.of(manual).shownOn(call);
        return neighbours.stream()
                .filter(it -> !it.incident().endedBy(now))
                .flatMap(it -> rules.stream()
                        .filter(rule ->
                                rule.rule().tracked().equals(it.incident().type())
                                        && it.separation().within(rule.rule().miles()))
                        .limit(1)
                        .map(rule -> nearby(it, rule.citation())))
                .toList();
    }

    /**
     * Whether enough callers have reported the same thing here.
     *
     * @param unrecorded how many reports to count beside those on the open incidents: 1 while a call is typed
     */
    public Optional<Escalation> repeatedReports(EventCode call, boolean fireSeason, Instant now, int unrecorded) {
        return CallContextRules.of(manual).repeatedReports(call, fireSeason).flatMap(cited -> {
            RepeatedReports rule = cited.rule();
            Instant since = now.minus(Duration.ofMinutes(rule.minutes()));
            List<OpenIncident> alike = neighbours.stream()
                    .filter(it ->
                            it.incident().type().equals(call) && it.separation().within(rule.miles()))
                    .map(Neighbour::incident)
                    .filter(it -> it.calls().stream().anyMatch(at -> !at.isBefore(since)))
                    .toList();
            long reports = unrecorded
                    + alike.stream()
                            .flatMap(it -> it.calls().stream())
                            .filter(at -> !at.isBefore(since))
                            .count();
            Long first = alike.stream().map(OpenIncident::id).min(Long::compare).orElse(null);
            String reason = "%d callers have reported %s here within %d minutes, in fire season."
                    .formatted(reports, call, rule.minutes());
            return reports < rule.reports()
                    ? Optional.empty()
                    : Optional.of(new Escalation(rule.becomes(), reason, cited.citation(), first));
        });
    }

    private static Nearby nearby(Neighbour neighbour, Citation citation) {
        return new Nearby(neighbour.incident(), neighbour.separation().inWords(), citation);
    }
}
