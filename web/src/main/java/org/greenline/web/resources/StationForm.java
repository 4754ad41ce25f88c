package org.greenline.web.resources;

import org.greenline.resources.StationRegister.Entry;

/** A station while it is being typed. */
public class StationForm extends SiteForm<Entry> {
    private String number = "";

    StationForm() {}

    StationForm(Entry station) {
        super(station.id(), station.name(), station.position(), station.agency());
        number = station.number();
    }

    @Override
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
