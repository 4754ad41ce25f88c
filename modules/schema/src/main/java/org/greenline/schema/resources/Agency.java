package org.greenline.schema.resources;

import jakarta.persistence.Entity;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.envers.Audited;

/** A fire agency or an ambulance provider. Run cards and rosters name it by its code, so the code never changes. */
@Entity
@Audited
public class Agency extends NumberedRow {
    private String code;
    private String name;
    private boolean sample;
    private boolean askFirst;

    protected Agency() {}

    public Agency(String code, String name) {
        this.code = code;
        this.name = name;
    }

    public void rename(String name) {
        this.name = name;
        sample = false;
    }

    /** Whether its own centre must agree before one of its units goes. */
    public void askFirst(boolean mustAgree) {
        askFirst = mustAgree;
    }

    public boolean askFirst() {
        return askFirst;
    }

    public void markAsSample() {
        sample = true;
    }

    public String code() {
        return code;
    }

    public String name() {
        return name;
    }

    public boolean sample() {
        return sample;
    }
}
