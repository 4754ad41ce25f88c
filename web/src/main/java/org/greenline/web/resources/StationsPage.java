package org.greenline.web.resources;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.greenline.resources.StationRegister;
import org.greenline.resources.StationRegister.Listing;

/** The list of stations, beside a form for one of them. */
@Named
@ViewScoped
public class StationsPage extends SitesPage<Listing, StationForm> {
    @Inject
    StationRegister register;

    @Override
    StationForm blankForm() {
        return new StationForm();
    }

    @Override
    StationForm formOf(Listing station) {
        return new StationForm(station);
    }

    @Override
    List<Listing> read() {
        return register.all();
    }

    @Override
    void store(StationForm form) {
        register.save(form.toEntry());
    }

    @Override
    void delete(long id) {
        register.remove(id);
    }

    public List<Listing> getShown() {
        return all().stream()
                .filter(station -> getFilter().lets(station.agency(), station.number(), station.name()))
                .toList();
    }

    public boolean isSample() {
        return all().stream().anyMatch(Listing::sample);
    }
}
