package org.greenline.schema.training;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;

/** One try at a practice call. A person's first has the lowest id. */
@Entity
public class PracticeAnswer extends NumberedRow {
    private static final int LONGEST = 1000;

    private String callKey;
    private String answeredBy;
    private Instant answeredAt;
    private String given;
    private boolean correct;

    protected PracticeAnswer() {}

    public PracticeAnswer(String callKey, String answeredBy, Instant answeredAt, String given, boolean correct) {
        this.callKey = callKey;
        this.answeredBy = answeredBy;
        this.answeredAt = answeredAt;
        this.given = given.substring(0, Math.min(given.length(), LONGEST));
        this.correct = correct;
    }

    public String callKey() {
        return callKey;
    }

    public String answeredBy() {
        return answeredBy;
    }

    public Instant answeredAt() {
        return answeredAt;
    }

    public String given() {
        return given;
    }

    public boolean correct() {
        return correct;
    }
}
