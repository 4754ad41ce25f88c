package org.greenline.web.resources;

import org.greenline.resources.PlaceRegister.Entry;
import org.greenline.schema.resources.PlaceKind;

/** A place while it is being typed. */
public class PlaceForm extends SiteForm<Entry> {
    private PlaceKind kind = PlaceKind.LANDMARK;
    private String aliases = "";
    private boolean sra;

    PlaceForm() {}

    PlaceForm(Entry place) {
        super(place.id(), place.name(), place.position(), place.agency());
        kind = place.kind();
        aliases = place.aliases();
        sra = place.sra();
    }

    @Override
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
