package org.greenline.schema.resources;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.List;
import org.greenline.kernel.Position;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

/** Somewhere that callers know by name, with the agency that protects it. */
@Entity
@Audited
public class Place extends NumberedRow {
    private String name;

    @Enumerated(EnumType.STRING)
    private PlaceKind kind;

    /** One a line. */
    private String aliases = "";

    private double lat;
    private double lon;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Agency agency;

    private boolean sra;
    private boolean sample;

    protected Place() {}

    public Place(String name, PlaceKind kind, Position position) {
        this.name = name;
        this.kind = kind;
        lat = position.lat();
        lon = position.lon();
    }

    public void correct(String name, PlaceKind kind, Position position) {
        this.name = name;
        this.kind = kind;
        lat = position.lat();
        lon = position.lon();
        sample = false;
    }

    public void alsoKnownAs(List<String> names) {
        aliases = String.join("\n", names);
    }

    /** Notes its agency, and whether it lies in the State Responsibility Area. */
    public void protectedBy(@Nullable Agency agency, boolean sra) {
        this.agency = agency;
        this.sra = sra;
    }

    public void markAsSample() {
        sample = true;
    }

    public String name() {
        return name;
    }

    public PlaceKind kind() {
        return kind;
    }

    public List<String> aliases() {
        return aliases.lines().toList();
    }

    public Position position() {
        return new Position(lat, lon);
    }

    public @Nullable Agency agency() {
        return agency;
    }

    public boolean sra() {
        return sra;
    }

    public boolean sample() {
        return sample;
    }
}
