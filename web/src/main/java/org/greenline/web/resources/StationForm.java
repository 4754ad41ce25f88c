package org.greenline.web.resources;

import org.greenline.resources.StationRegister.Entry;
import org.greenline.resources.StationRegister.Listing;

/** A station while it is being typed. */
public class StationForm extends SiteForm {
    private String number = "";

    StationForm() {}

    StationForm(Listing station) {
        super(station.id(), station.name(), station.position(), station.agencyId());
        number = station.number();
    }

    Entry toEntry() {
        return new Entry(id(), getAgency(), number, getName(), getPosition());
    }

    public String getNumber() {
        return number;
    }

    public void setNumber(String number) {
        this.number = number;
    }
}
