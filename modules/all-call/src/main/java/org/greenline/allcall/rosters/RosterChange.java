package org.greenline.allcall.rosters;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.StagingSite;
import org.greenline.allcall.rules.TaskForceRoster.Post;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;

/** The last revision that changed a region's stations, leaders or staging sites, however many have come since. */
public record RosterChange(int revision, Instant effectiveAt, List<String> added, List<String> removed) {
    private record ByRegion(Map<Integer, RosterChange> changes) {}

    /** By region. One that is as the first revision had it is left out. */
    static Map<Integer, RosterChange> last(ManualHistory history, Manual inForce) {
        return inForce.compiled(ByRegion.class, manual -> {
                    Map<Integer, RosterChange> changes = new HashMap<>();
                    AllCallRules.of(manual)
                            .rosters()
                            .forEach(roster -> manual.edition(roster.citation().document())
                                    .flatMap(edition ->
                                            last(history, edition, roster.rule().region()))
                                    .ifPresent(
                                            change -> changes.put(roster.rule().region(), change)));
                    return new ByRegion(Map.copyOf(changes));
                })
                .changes();
    }

    private static Optional<RosterChange> last(ManualHistory history, Edition edition, int region) {
        return history.predecessor(edition).flatMap(earlier -> {
            List<String> now = entries(edition, region);
            List<String> was = entries(earlier, region);
            RosterChange change =
                    new RosterChange(edition.revision(), edition.effectiveAt(), less(now, was), less(was, now));
            return change.added().isEmpty() && change.removed().isEmpty()
                    ? last(history, earlier, region)
                    : Optional.of(change);
        });
    }

    private static List<String> entries(Edition edition, int region) {
        AllCallRules rules = AllCallRules.of(new Manual(List.of(edition)));
        return Stream.concat(
                        AllCallRules.rules(rules.rosters())
                                .filter(roster -> roster.region() == region)
                                .flatMap(roster -> Stream.concat(
                                        roster.stations().stream().map(Post::label),
                                        Stream.of(roster.leadersInWords()))),
                        rules.sitesOf(region).stream().map(StagingSite::inWords))
                .toList();
    }

    private static List<String> less(List<String> entries, List<String> others) {
        return entries.stream().filter(entry -> !others.contains(entry)).toList();
    }

    public String inWords() {
        return ((added.isEmpty() ? "" : "Added " + String.join("; ", added) + ". ")
                        + (removed.isEmpty() ? "" : "Removed " + String.join("; ", removed) + "."))
                .strip();
    }
}
