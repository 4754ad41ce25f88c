package org.greenline.web.resources;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.greenline.resources.AgencyRegister;
import org.greenline.resources.PlaceRegister;
import org.greenline.resources.places.KnownPlace;
import org.greenline.schema.resources.PlaceKind;
import org.greenline.web.console.Forms;

/** The list of known places, beside a form for one of them. */
@Named
@ViewScoped
public class PlacesPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    PlaceRegister register;

    @Inject
    AgencyRegister agencyRegister;

    @Inject
    Forms forms;

    private final Filter filter = new Filter();
    private List<KnownPlace> all = List.of();
    private List<AgencyRegister.Listing> agencies = List.of();
    private PlaceForm form = new PlaceForm();

    public void load() {
        all = register.all();
        agencies = agencyRegister.all();
        startAfresh();
    }

    public void edit(KnownPlace place) {
        form = new PlaceForm(
                place,
                agencies.stream()
                        .filter(agency -> agency.code().equals(place.agency()))
                        .map(AgencyRegister.Listing::id)
                        .findFirst()
                        .orElse(null));
    }

    public void startAfresh() {
        form = new PlaceForm();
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

    public List<KnownPlace> getShown() {
        return all.stream()
                .filter(place -> filter.lets(
                        place.name(), place.aliases(), place.kind().label(), Objects.toString(place.agency(), "")))
                .toList();
    }

    public boolean isSample() {
        return all.stream().anyMatch(KnownPlace::sample);
    }

    public List<PlaceKind> getKinds() {
        return List.of(PlaceKind.values());
    }

    public Filter getFilter() {
        return filter;
    }

    public List<AgencyRegister.Listing> getAgencies() {
        return agencies;
    }

    public PlaceForm getForm() {
        return form;
    }
}
