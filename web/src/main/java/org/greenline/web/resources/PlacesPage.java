package org.greenline.web.resources;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.greenline.resources.AgencyRegister;
import org.greenline.resources.PlaceRegister;
import org.greenline.resources.places.KnownPlace;
import org.greenline.schema.resources.PlaceKind;

/** The list of known places, beside a form for one of them. */
@Named
@ViewScoped
public class PlacesPage extends SitesPage<KnownPlace, PlaceForm> {
    @Inject
    PlaceRegister register;

    @Override
    PlaceForm blankForm() {
        return new PlaceForm();
    }

    @Override
    PlaceForm formOf(KnownPlace place) {
        return new PlaceForm(
                place,
                getAgencies().stream()
                        .filter(agency -> agency.code().equals(place.agency()))
                        .map(AgencyRegister.Listing::id)
                        .findFirst()
                        .orElse(null));
    }

    @Override
    List<KnownPlace> read() {
        return register.all();
    }

    @Override
    void store(PlaceForm form) {
        register.save(form.toEntry());
    }

    @Override
    void delete(long id) {
        register.remove(id);
    }

    public List<KnownPlace> getShown() {
        return all().stream()
                .filter(place -> getFilter()
                        .lets(
                                place.name(),
                                place.aliases(),
                                place.kind().label(),
                                Objects.toString(place.agency(), "")))
                .toList();
    }

    public boolean isSample() {
        return all().stream().anyMatch(KnownPlace::sample);
    }

    public List<PlaceKind> getKinds() {
        return List.of(PlaceKind.values());
    }
}
