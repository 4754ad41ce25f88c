package org.greenline.schema.casualties;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Map;
import org.greenline.schema.incidents.IncidentRow;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** One trip from the scene, as it was last said. A change is a new row, so that it can be undone. */
@Entity
public class PatientTransport extends IncidentRow {
    private long incidentId;
    private int trip;
    private @Nullable Long unitId;
    private String carrier;
    private String patients = "{}";
    private String destination = "";
    private String hospital = "";
    private Instant leftAt;
    private Instant boundAt;

    @Enumerated(EnumType.STRING)
    private @Nullable UnitStatus withStatus;

    private boolean guessed;
    private boolean replaced;
    private boolean struck;

    protected PatientTransport() {}

    public PatientTransport(long incidentId, int trip, @Nullable Long unitId, String carrier, Instant leftAt) {
        this.incidentId = incidentId;
        this.trip = trip;
        this.unitId = unitId;
        this.carrier = carrier;
        this.leftAt = leftAt;
        this.boundAt = leftAt;
    }

    /** A new row that says the same, for a change or a merge. */
    public PatientTransport copyAs(long incident, int number) {
        PatientTransport copy = new PatientTransport(incident, number, unitId, carrier, leftAt);
        copy.patients = patients;
        copy.destination = destination;
        copy.hospital = hospital;
        copy.boundAt = boundAt;
        copy.guessed = guessed;
        return copy;
    }

    public void carry(Map<String, Integer> byClass) {
        patients = NumbersByClass.write(byClass);
        guessed = false;
    }

    public void guess() {
        guessed = true;
    }

    public void headFor(String destination, String hospital, Instant at) {
        if (!this.hospital.equals(hospital)) {
            boundAt = at;
        }
        this.destination = destination;
        this.hospital = hospital;
    }

    public void leaveAt(Instant at) {
        boundAt = boundAt.equals(leftAt) ? at : boundAt;
        leftAt = at;
    }

    public void saidWith(UnitStatus status) {
        withStatus = status;
    }

    public void replace() {
        replaced = true;
    }

    public void restore() {
        replaced = false;
    }

    public void strike() {
        struck = true;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    /** Its number on the incident, from 1. */
    public int trip() {
        return trip;
    }

    /** Absent for patients who left by other means. */
    public @Nullable Long unitId() {
        return unitId;
    }

    /** The unit's designator, or words such as "school bus", or empty. */
    public String carrier() {
        return carrier;
    }

    /** By class, with the empty key for those of no given class. Empty when no number was given. */
    public Map<String, Integer> patients() {
        return NumbersByClass.read(patients);
    }

    /** As it was typed. */
    public String destination() {
        return destination;
    }

    /** The manual's name for the destination; empty when it is none of the manual's hospitals. */
    public String hospital() {
        return hospital;
    }

    public Instant leftAt() {
        return leftAt;
    }

    /** Since when it has been bound for this hospital. */
    public Instant boundAt() {
        return boundAt;
    }

    /** The status that made this row, and whose undoing takes it back; absent for a correction. */
    public @Nullable UnitStatus withStatus() {
        return withStatus;
    }

    /** Whether it rests on a status alone, with no sign that the unit took anyone from the scene. */
    public boolean guessed() {
        return guessed;
    }

    public boolean struck() {
        return struck;
    }

    public boolean stands() {
        return !replaced && !struck;
    }
}
