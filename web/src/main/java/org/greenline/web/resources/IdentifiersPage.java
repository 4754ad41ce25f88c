package org.greenline.web.resources;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.greenline.resources.IdentifierDesk;
import org.greenline.resources.IdentifierDesk.FreeNumber;
import org.greenline.resources.IdentifierDesk.Lookup;
import org.greenline.resources.radio.Identifier.Owner;
import org.greenline.resources.rules.UnitKind;
import org.jspecify.annotations.Nullable;

/** Explains an identifier as it is typed, and finds free numbers. Keeps nothing between requests. */
@Model
public class IdentifiersPage {
    @Inject
    IdentifierDesk desk;

    private String text = "";
    private String agency = "";
    private String kind = "";
    private String station = "";
    private @Nullable Lookup lookup;
    private @Nullable List<FreeNumber> free;

    public @Nullable Lookup getLookup() {
        if (lookup == null && !text.isBlank()) {
            lookup = desk.lookUp(text);
        }
        return lookup;
    }

    /** Null until both an agency and a kind are chosen. */
    public @Nullable List<FreeNumber> getFree() {
        if (free == null && !agency.isEmpty() && !kind.isEmpty()) {
            free = desk.nextFree(agency, kind, station);
        }
        return free;
    }

    public List<Owner> getAgencies() {
        return desk.agencies();
    }

    public List<UnitKind> getKinds() {
        return desk.kinds();
    }

    public String getText() {
        return text;
    }

    public void setText(@Nullable String text) {
        this.text = Objects.requireNonNullElse(text, "");
        lookup = null;
    }

    public String getAgency() {
        return agency;
    }

    public void setAgency(@Nullable String agency) {
        this.agency = Objects.requireNonNullElse(agency, "");
        free = null;
    }

    public String getKind() {
        return kind;
    }

    public void setKind(@Nullable String kind) {
        this.kind = Objects.requireNonNullElse(kind, "");
        free = null;
    }

    public String getStation() {
        return station;
    }

    public void setStation(String station) {
        this.station = station;
        free = null;
    }
}
