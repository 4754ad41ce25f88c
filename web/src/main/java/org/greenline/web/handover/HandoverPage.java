package org.greenline.web.handover;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.greenline.handover.HandoverDesk;
import org.greenline.handover.HandoverSheet;
import org.greenline.handover.StandingIncident;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** The handover as its page shows it, read afresh for each request. */
@Model
public class HandoverPage {
    private static final DateTimeFormatter TODAY = DateTimeFormatter.ofPattern("HH:mm", Locale.US);
    private static final DateTimeFormatter ANOTHER_DAY = DateTimeFormatter.ofPattern("MMM d HH:mm", Locale.US);

    public record UnitsInStatus(UnitStatus status, List<String> units) {
        private static final int NAMED = 3;

        public String designators() {
            return String.join(", ", units);
        }

        /** A large fire's units are counted, so that it does not fill the page. */
        public String inShort() {
            return units.size() > NAMED ? units.size() + " units" : designators();
        }
    }

    @Inject
    HandoverDesk desk;

    @Inject
    Clock clock;

    private @Nullable HandoverSheet sheet;

    public void load() {
        sheet = desk.sheet();
    }

    public @Nullable HandoverSheet getSheet() {
        return sheet;
    }

    public List<UnitsInStatus> unitsOf(StandingIncident incident) {
        return incident.units().stream()
                .collect(Collectors.groupingBy(
                        StandingIncident.AssignedUnit::status,
                        TreeMap::new,
                        Collectors.mapping(StandingIncident.AssignedUnit::designator, Collectors.toList())))
                .entrySet()
                .stream()
                .map(it -> new UnitsInStatus(it.getKey(), it.getValue()))
                .toList();
    }

    /** With its day, unless that is today. */
    public String time(@Nullable Instant instant) {
        if (instant == null) {
            return "";
        }
        ZonedDateTime local = instant.atZone(clock.getZone());
        return (local.toLocalDate().equals(LocalDate.now(clock)) ? TODAY : ANOTHER_DAY).format(local);
    }
}
