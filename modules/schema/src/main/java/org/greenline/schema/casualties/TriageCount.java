package org.greenline.schema.casualties;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Map;
import org.greenline.schema.incidents.IncidentRow;
import org.jspecify.annotations.Nullable;

/** One word on how many patients an incident has. The running count is these, in order. */
@Entity
public class TriageCount extends IncidentRow {
    private long incidentId;
    private String stated;
    private String added;
    private String unsettled = "{}";
    private @Nullable Integer reportPlace;
    private Instant countedAt;
    private boolean struck;

    protected TriageCount() {}

    public TriageCount(
            long incidentId,
            Map<String, Integer> stated,
            Map<String, Integer> added,
            @Nullable Integer reportPlace,
            Instant at) {
        this.incidentId = incidentId;
        this.stated = NumbersByClass.write(stated);
        this.added = NumbersByClass.write(added);
        this.reportPlace = reportPlace;
        this.countedAt = at;
    }

    public void leaveUnsettled(Map<String, Integer> byClass) {
        unsettled = NumbersByClass.write(byClass);
    }

    public void strike() {
        struck = true;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    /** The numbers that replace earlier ones, by class. The empty key is the total. */
    public Map<String, Integer> stated() {
        return NumbersByClass.read(stated);
    }

    /** The numbers that add to earlier ones. One may be negative. */
    public Map<String, Integer> added() {
        return NumbersByClass.read(added);
    }

    /** For a merge: how many more are on scene if the two incidents' patients are different people. */
    public Map<String, Integer> unsettled() {
        return NumbersByClass.read(unsettled);
    }

    /** The place among the incident's reports, from 0, of the one that gave it; absent if none did. */
    public @Nullable Integer reportPlace() {
        return reportPlace;
    }

    public Instant countedAt() {
        return countedAt;
    }

    public boolean struck() {
        return struck;
    }
}
