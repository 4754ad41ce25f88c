package org.greenline.web.resources;

import java.io.Serializable;
import org.greenline.resources.StationRegister.Entry;
import org.greenline.resources.StationRegister.Listing;
import org.jspecify.annotations.Nullable;

/** A station while it is being typed. */
public class StationForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private @Nullable Long id;
    private @Nullable Long agency;
    private String number = "";
    private String name = "";
    private String position = "";

    StationForm() {}

    StationForm(Listing station) {
        id = station.id();
        agency = station.agencyId();
        number = station.number();
        name = station.name();
        position = FleetPages.typed(station.position());
    }

    Entry toEntry() {
        return new Entry(id, agency, number, name, position);
    }

    public boolean isFresh() {
        return id == null;
    }

    public @Nullable Long getAgency() {
        return agency;
    }

    public void setAgency(@Nullable Long agency) {
        this.agency = agency;
    }

    public String getNumber() {
        return number;
    }

    public void setNumber(String number) {
        this.number = number;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getPosition() {
        return position;
    }

    public void setPosition(String position) {
        this.position = position;
    }
}
