package org.greenline.web.resources;

import java.io.Serializable;
import org.greenline.resources.PlaceRegister.Entry;
import org.greenline.resources.places.KnownPlace;
import org.greenline.schema.resources.PlaceKind;
import org.jspecify.annotations.Nullable;

/** A place while it is being typed. */
public class PlaceForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private @Nullable Long id;
    private String name = "";
    private PlaceKind kind = PlaceKind.LANDMARK;
    private String aliases = "";
    private String position = "";
    private @Nullable Long agency;
    private boolean sra;

    PlaceForm() {}

    PlaceForm(KnownPlace place, @Nullable Long agency) {
        id = place.id();
        name = place.name();
        kind = place.kind();
        aliases = String.join("\n", place.aliases());
        position = FleetPages.typed(place.position());
        this.agency = agency;
        sra = place.sra();
    }

    Entry toEntry() {
        return new Entry(id, name, kind, aliases, position, agency, sra);
    }

    public boolean isFresh() {
        return id == null;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public PlaceKind getKind() {
        return kind;
    }

    public void setKind(PlaceKind kind) {
        this.kind = kind;
    }

    public String getAliases() {
        return aliases;
    }

    public void setAliases(String aliases) {
        this.aliases = aliases;
    }

    public String getPosition() {
        return position;
    }

    public void setPosition(String position) {
        this.position = position;
    }

    public @Nullable Long getAgency() {
        return agency;
    }

    public void setAgency(@Nullable Long agency) {
        this.agency = agency;
    }

    public boolean isSra() {
        return sra;
    }

    public void setSra(boolean sra) {
        this.sra = sra;
    }
}
