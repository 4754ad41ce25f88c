package org.greenline.allcall.rules;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.RuleTable;

/** Draws the rosters and the staging sites in the manual. */
@ApplicationScoped
public class AllCallTables implements RuleKinds {

    @Override
    public List<RuleTable<?>> tables() {
        return List.of(
                new RuleTable<>(
                        TaskForceRoster.KIND,
                        List.of("Region", "Task force", "Stations", "Overhead", "Doubts"),
                        roster -> List.of(
                                String.valueOf(roster.region()),
                                roster.name(),
                                roster.stations().stream()
                                        .map(AllCallTables::inWords)
                                        .collect(joining("; ")),
                                roster.leadersInWords(),
                                String.join(" ", roster.doubts()))),
                new RuleTable<>(
                        StagingSite.KIND,
                        List.of("Region", "Staging site", "Address"),
                        site -> List.of(
                                String.valueOf(site.region()), site.name(), Objects.toString(site.address(), ""))));
    }

    private static String inWords(TaskForceRoster.Post post) {
        return post.agency() + (post.station() == null ? "" : " station " + post.station());
    }
}
