package org.greenline.schema.accountability;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.IncidentRow;
import org.jspecify.annotations.Nullable;

/** A unit that a roll call asks. It stays on the roll if it leaves the incident. */
@Entity
public class RollCallUnit extends IncidentRow {

    public enum ParAnswer {
        NOT_ANSWERED,
        PAR,
        /** It has answered, and cannot account for its crew. */
        NO_PAR
    }

    private long incidentId;
    private long rollCallId;
    private long unitId;
    private String designator;
    private String division;

    @Enumerated(EnumType.STRING)
    private ParAnswer answer = ParAnswer.NOT_ANSWERED;

    private @Nullable Integer crewSize;

    protected RollCallUnit() {}

    public RollCallUnit(RollCall rollCall, Assignment held) {
        incidentId = rollCall.incidentId();
        rollCallId = rollCall.id();
        unitId = held.unitId();
        designator = held.designator();
        division = held.division();
    }

    /** The same unit with the same answer, on a later roll call. */
    public RollCallUnit carriedTo(RollCall later) {
        RollCallUnit next = new RollCallUnit();
        next.incidentId = later.incidentId();
        next.rollCallId = later.id();
        next.unitId = unitId;
        next.designator = designator;
        next.division = division;
        next.answer = answer;
        return next;
    }

    public void answer(ParAnswer answer, @Nullable Integer crewSize) {
        this.answer = answer;
        this.crewSize = crewSize;
    }

    public boolean accountedFor() {
        return answer == ParAnswer.PAR;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public long rollCallId() {
        return rollCallId;
    }

    public long unitId() {
        return unitId;
    }

    public String designator() {
        return designator;
    }

    /** As the roll call began. */
    public String division() {
        return division;
    }

    public ParAnswer answer() {
        return answer;
    }

    /** Absent unless the unit gave it. */
    public @Nullable Integer crewSize() {
        return crewSize;
    }
}
