package org.greenline.web.resources;

import org.greenline.resources.PlaceRegister.Entry;
import org.greenline.resources.places.KnownPlace;
import org.greenline.schema.resources.PlaceKind;
import org.jspecify.annotations.Nullable;

/** A place while it is being typed. */
public class PlaceForm extends SiteForm {
    private PlaceKind kind = PlaceKind.LANDMARK;
    private String aliases = "";
    private boolean sra;

    PlaceForm() {}

    PlaceForm(KnownPlace place, @Nullable Long agency) {
        super(place.id(), place.name(), place.position(), agency);
        kind = place.kind();
        aliases = String.join("\n", place.aliases());
        sra = place.sra();
    }

    Entry toEntry() {
        return new Entry(id(), getName(), kind, aliases, getPosition(), getAgency(), sra);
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

    public boolean isSra() {
        return sra;
    }

    public void setSra(boolean sra) {
        this.sra = sra;
    }
}
