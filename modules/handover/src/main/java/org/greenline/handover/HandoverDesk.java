package org.greenline.handover;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.STAFF;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.handover.commands.AcknowledgeHandover;
import org.greenline.handover.commands.AddCentreEntry;
import org.greenline.handover.commands.StrikeCentreEntry;
import org.greenline.handover.storage.CentreLogQueries;
import org.greenline.handover.storage.StandingReader;
import org.greenline.incidents.LogLine;
import org.greenline.incidents.commands.Applier;
import org.jspecify.annotations.Nullable;

/** The handover and the centre log, for screens and routes. */
@Stateless
@RolesAllowed(STAFF)
public class HandoverDesk {
    private static final int LATEST_HANDOVERS = 20;

    @Inject
    Applier applier;

    @Inject
    StandingReader reader;

    @Inject
    CentreLogQueries log;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    public HandoverSheet sheet() {
        Instant since = reader.unreadSince(caller.name(), clock.instant());
        ShiftState standing = reader.standing(since);
        HandoverView last = reader.handovers(1).stream().findFirst().orElse(null);
        // A busy shift's statuses must not push out what someone typed for the next.
        List<LogLine> logged = Stream.concat(log.before(Long.MAX_VALUE).stream(), standing.entries().stream())
                .filter(line -> line.at().isAfter(since))
                .distinct()
                .sorted(Comparator.comparingLong(LogLine::id).reversed())
                .toList();
        return new HandoverSheet(
                clock.instant(), standing, Matter.marksOf(Matter.allOf(standing, clock.getZone())), last, logged);
    }

    /** The latest, newest first. */
    public List<HandoverView> acknowledgements() {
        return reader.handovers(LATEST_HANDOVERS);
    }

    /** Newest first: the latest lines, or those before the one given. */
    public List<LogLine> centreLog(@Nullable Long before) {
        return log.before(before == null ? Long.MAX_VALUE : before);
    }

    /** Refused if there is news since the sheet that gave {@code seen}. */
    @RolesAllowed({DISPATCHER, SUPERVISOR})
    public HandoverView acknowledge(String seen) {
        return applier.apply(new AcknowledgeHandover(seen, false));
    }

    @RolesAllowed({DISPATCHER, SUPERVISOR})
    public void addEntry(@Nullable String text) {
        applier.apply(new AddCentreEntry(text));
    }

    @RolesAllowed({DISPATCHER, SUPERVISOR})
    public void strike(long entry, @Nullable String reason) {
        applier.apply(new StrikeCentreEntry(entry, reason));
    }
}
