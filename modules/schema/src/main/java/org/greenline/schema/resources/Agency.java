package org.greenline.schema.resources;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.envers.Audited;

/** A fire agency or an ambulance provider. Run cards and rosters name it by its code, so the code never changes. */
@Entity
@Audited
public class Agency {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String code;
    private String name;
    private boolean sample;

    protected Agency() {}

    public Agency(String code, String name) {
        this.code = code;
        this.name = name;
    }

    public void rename(String name) {
        this.name = name;
        sample = false;
    }

    public void markAsSample() {
        sample = true;
    }

    public long id() {
        return id;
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
