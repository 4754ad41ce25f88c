package org.greenline.schema.incidents;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Map;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.core.type.TypeReference;

/** What a unit at the scene reported, item by item. A later report is a new row, with only what was new. */
@Entity
public class ReportOnConditions extends IncidentRow {

    private long incidentId;
    private boolean struck;
    private String form;
    private String reporter;
    private String answers;
    private Instant reportedAt;

    protected ReportOnConditions() {}

    public ReportOnConditions(long incidentId, String form, String reporter, Map<String, String> answers, Instant at) {
        this.incidentId = incidentId;
        this.form = form;
        this.reporter = reporter;
        this.answers = DataFormat.JSON.writeValueAsString(answers);
        this.reportedAt = at;
    }

    @Override
    public long incidentId() {
        return incidentId;
    }

    public String form() {
        return form;
    }

    public String reporter() {
        return reporter;
    }

    /** By the label of the form's item. An empty answer takes an earlier one back. */
    public Map<String, String> answers() {
        return DataFormat.JSON.readValue(answers, new TypeReference<>() {});
    }

    public Instant reportedAt() {
        return reportedAt;
    }

    public void strike() {
        struck = true;
    }

    /** Whether its line of the log is struck through. Its words then stand nowhere else. */
    public boolean struck() {
        return struck;
    }
}
