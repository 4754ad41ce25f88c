package org.greenline.schema.resources;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import org.greenline.kernel.Position;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

/** Where an agency keeps units. Distances to a call are measured from here. */
@Entity
@Audited
public class Station extends NumberedRow {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Agency agency;

    private String number;
    private String name;
    private @Nullable Double lat;
    private @Nullable Double lon;
    private boolean sample;

    protected Station() {}

    public Station(Agency agency, String number, String name, @Nullable Position position) {
        this.agency = agency;
        this.number = number;
        this.name = name;
        moveTo(position);
    }

    public void correct(String number, String name, @Nullable Position position) {
        this.number = number;
        this.name = name;
        moveTo(position);
        sample = false;
    }

    /** For one that was imported before its agency was known. */
    public void belongTo(Agency agency) {
        this.agency = agency;
    }

    public void markAsSample() {
        sample = true;
    }

    private void moveTo(@Nullable Position position) {
        lat = position == null ? null : position.lat();
        lon = position == null ? null : position.lon();
    }

    public Agency agency() {
        return agency;
    }

    public String number() {
        return number;
    }

    public String name() {
        return name;
    }

    public @Nullable Position position() {
        return lat == null || lon == null ? null : new Position(lat, lon);
    }

    public boolean sample() {
        return sample;
    }
}
