package org.greenline.resources;

import java.io.Serializable;
import java.time.Instant;
import org.greenline.kernel.Position;
import org.greenline.schema.resources.Care;
import org.greenline.schema.resources.Outage;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * A unit as it stood when it was read.
 *
 * @param spoken the designator as it is said on the air
 * @param kind a code from the manual, such as ENGINE
 * @param kindName the kind in words, after the level of care where the designator does not say it
 * @param type the FIRESCOPE type, 1 to 7
 * @param agency the agency's code
 * @param station the station's name, or a visitor's home
 * @param position the station's position
 * @param crew a key that cross-staffed vehicles share; null for a unit with a crew of its own
 * @param care the level of care that it gives; null where none is known
 * @param careMark the level as it is shown beside a designator that does not say it; else empty
 * @param outage null unless it is out of service, with a reason or a time of return
 * @param askFirst whether its agency's centre must agree before it goes
 * @param visiting whether it came from outside for one incident, and leaves the fleet when it is released
 */
public record UnitView(
        long id,
        Designator designator,
        String spoken,
        String kind,
        String kindName,
        @Nullable Integer type,
        String agency,
        String station,
        @Nullable Position position,
        @Nullable String crew,
        UnitStatus status,
        Instant statusSince,
        @Nullable Care care,
        String careMark,
        @Nullable Outage outage,
        boolean askFirst,
        boolean visiting)
        implements Serializable {

    public UnitView(
            long id,
            Designator designator,
            String spoken,
            String kind,
            String kindName,
            @Nullable Integer type,
            String agency,
            String station,
            @Nullable Position position,
            @Nullable String crew,
            UnitStatus status,
            Instant statusSince,
            @Nullable Care care,
            String careMark,
            @Nullable Outage outage) {
        this(
                id,
                designator,
                spoken,
                kind,
                kindName,
                type,
                agency,
                station,
                position,
                crew,
                status,
                statusSince,
                care,
                careMark,
                outage,
                false,
                false);
    }

    public UnitView(
            long id,
            Designator designator,
            String spoken,
            String kind,
            String kindName,
            @Nullable Integer type,
            String agency,
            String station,
            @Nullable Position position,
            @Nullable String crew,
            UnitStatus status,
            Instant statusSince,
            @Nullable Care care,
            String careMark) {
        this(
                id,
                designator,
                spoken,
                kind,
                kindName,
                type,
                agency,
                station,
                position,
                crew,
                status,
                statusSince,
                care,
                careMark,
                null);
    }

    /** Whether it gives this level or a higher one. A unit with no level counts as basic. */
    public boolean gives(@Nullable Care level) {
        return level == null || (care == null ? Care.BASIC : care).compareTo(level) >= 0;
    }

    /** As it would be with nothing going on, for asking what the fleet could do. */
    public UnitView inQuarters() {
        return being(UnitStatus.AVAILABLE, statusSince);
    }

    public UnitView being(UnitStatus now, Instant since) {
        return being(now, since, outage == null ? Outage.UNEXPLAINED : outage);
    }

    public UnitView being(UnitStatus now, Instant since, Outage last) {
        return new UnitView(
                id,
                designator,
                spoken,
                kind,
                kindName,
                type,
                agency,
                station,
                position,
                crew,
                now,
                since,
                care,
                careMark,
                last.shownFor(now),
                askFirst,
                visiting);
    }

    /** Whether the centre may choose it for a call, with nobody's leave. */
    public boolean ours() {
        return !visiting && !askFirst;
    }

    /** Whether it is a visitor that has been released, and so is out of the fleet. */
    public boolean hasLeft() {
        return visiting && !status.onIncident();
    }

    /** Also true of the unit itself. */
    public boolean sharesCrewWith(UnitView other) {
        return id == other.id || (crew != null && crew.equals(other.crew));
    }
}
