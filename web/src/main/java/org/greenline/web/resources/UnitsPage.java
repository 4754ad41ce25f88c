package org.greenline.web.resources;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.greenline.resources.IdentifierDesk;
import org.greenline.resources.IdentifierDesk.FreeNumber;
import org.greenline.resources.StationRegister;
import org.greenline.resources.UnitListing;
import org.greenline.resources.UnitRegister;
import org.greenline.resources.UnitView;
import org.greenline.resources.rules.UnitKind;
import org.greenline.schema.resources.Care;
import org.greenline.web.console.Forms;

/** The list of units, beside a form for one of them. */
@Named
@ViewScoped
public class UnitsPage implements Serializable {
    @Inject
    UnitRegister register;

    @Inject
    StationRegister stationRegister;

    @Inject
    IdentifierDesk identifiers;

    @Inject
    Forms forms;

    private final Filter filter = new Filter();
    private boolean retired;
    private List<UnitListing> all = List.of();
    private List<StationRegister.Listing> stations = List.of();
    private List<FreeNumber> free = List.of();
    private UnitForm form = new UnitForm();

    public void load() {
        all = register.all();
        stations = stationRegister.all();
        startAfresh();
    }

    public void edit(UnitListing unit) {
        form = new UnitForm(unit);
        free = List.of();
    }

    public void startAfresh() {
        form = new UnitForm();
        free = List.of();
    }

    /** A crew does not follow a vehicle to another station. */
    public void stationChosen() {
        form.setCrewMates(List.of());
        offerNumbers();
    }

    public void offerNumbers() {
        free = stations.stream()
                .filter(station -> Objects.equals(form.getStation(), station.id()))
                .flatMap(station -> identifiers.nextFree(station.agency(), form.getKind(), station.number()).stream())
                .filter(number -> number.designator() != null)
                .toList();
    }

    public void save() {
        act(() -> forms.confirm("Saved " + register.save(form.toEntry()).designator() + "."));
    }

    public void retire() {
        Long id = form.toEntry().id();
        if (id != null) {
            act(() -> {
                register.retire(id);
                forms.confirm("Retired " + form.getDesignator() + ".");
            });
        }
    }

    public void reinstate(UnitView unit) {
        act(() -> {
            register.reinstate(unit.id());
            forms.confirm(unit.designator() + " is back in the fleet.");
        });
    }

    private void act(Runnable command) {
        if (forms.attempt(command)) {
            load();
        }
    }

    public List<UnitListing> getShown() {
        return all.stream()
                .filter(it -> it.retired() == retired)
                .filter(it -> filter.lets(
                        it.unit().designator(),
                        it.aliases(),
                        kindOf(it.unit()),
                        it.unit().agency(),
                        it.unit().station(),
                        it.unit().status().label()))
                .toList();
    }

    /** With its level of care, even where the designator says it. */
    public String kindOf(UnitView unit) {
        Care care = unit.care();
        return care == null || !unit.careMark().isEmpty() ? unit.kindName() : care.label() + " " + unit.kindName();
    }

    /** The other units at the chosen station. */
    public List<UnitView> getNeighbours() {
        return all.stream()
                .filter(it -> !it.retired() && Objects.equals(form.getStation(), it.stationId()))
                .map(UnitListing::unit)
                .filter(unit -> !Objects.equals(form.toEntry().id(), unit.id()))
                .toList();
    }

    public boolean isSample() {
        return all.stream().anyMatch(it -> it.sample() && !it.retired());
    }

    public List<UnitKind> getKinds() {
        return identifiers.kinds();
    }

    public List<Integer> getTypes() {
        return IntStream.rangeClosed(1, UnitRegister.LAST_TYPE).boxed().toList();
    }

    public List<Care> getLevelsOfCare() {
        return List.of(Care.values());
    }

    public Filter getFilter() {
        return filter;
    }

    public List<StationRegister.Listing> getStations() {
        return stations;
    }

    public List<FreeNumber> getFree() {
        return free;
    }

    public UnitForm getForm() {
        return form;
    }

    public boolean isRetired() {
        return retired;
    }

    public void setRetired(boolean retired) {
        this.retired = retired;
    }
}
