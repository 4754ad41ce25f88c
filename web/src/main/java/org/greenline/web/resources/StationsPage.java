package org.greenline.web.resources;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.greenline.resources.AgencyRegister;
import org.greenline.resources.StationRegister;
import org.greenline.resources.StationRegister.Listing;
import org.greenline.web.console.Forms;

/** The list of stations, beside a form for one of them. */
@Named
@ViewScoped
public class StationsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    StationRegister register;

    @Inject
    AgencyRegister agencyRegister;

    @Inject
    Forms forms;

    private final Filter filter = new Filter();
    private List<Listing> all = List.of();
    private List<AgencyRegister.Listing> agencies = List.of();
    private StationForm form = new StationForm();

    public void load() {
        all = register.all();
        agencies = agencyRegister.all();
        startAfresh();
    }

    public void edit(Listing station) {
        form = new StationForm(station);
    }

    public void startAfresh() {
        form = new StationForm();
    }

    public void save() {
        if (forms.attempt(() -> register.save(form.toEntry()), "Saved " + form.getName() + ".")) {
            load();
        }
    }

    public void remove() {
        Long id = form.toEntry().id();
        if (id != null && forms.attempt(() -> register.remove(id), "Removed " + form.getName() + ".")) {
            load();
        }
    }

    public List<Listing> getShown() {
        return all.stream()
                .filter(station -> filter.lets(station.agency(), station.number(), station.name()))
                .toList();
    }

    public boolean isSample() {
        return all.stream().anyMatch(Listing::sample);
    }

    public Filter getFilter() {
        return filter;
    }

    public List<AgencyRegister.Listing> getAgencies() {
        return agencies;
    }

    public StationForm getForm() {
        return form;
    }
}
