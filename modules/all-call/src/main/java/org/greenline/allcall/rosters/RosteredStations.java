package org.greenline.allcall.rosters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.TaskForceRoster;
import org.greenline.guidelines.ManualShelf;
import org.greenline.resources.StationRosters;
import org.jspecify.annotations.Nullable;

/** Tells the register of stations which task forces' rosters a change would affect. */
@ApplicationScoped
class RosteredStations implements StationRosters {
    @Inject
    ManualShelf shelf;

    @Inject
    Clock clock;

    @Override
    public List<String> losing(String agency, String number, @Nullable String newNumber) {
        return shelf.history().from(clock.instant()).stream()
                .flatMap(manual -> AllCallRules.rules(manual.rules(TaskForceRoster.KIND)))
                .filter(roster -> roster.stations().stream()
                        .anyMatch(post ->
                                post.isAt(agency, number) && (newNumber == null || !post.isAt(agency, newNumber))))
                .map(TaskForceRoster::name)
                .distinct()
                .toList();
    }
}
