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
import org.greenline.resources.UnitEntry;
import org.greenline.resources.UnitListing;
import org.greenline.resources.UnitRegister;
import org.greenline.resources.UnitView;
import org.greenline.resources.rules.UnitKind;
import org.greenline.schema.resources.Care;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.console.OpenRow;
import org.greenline.web.console.SortedRows;
import org.jspecify.annotations.Nullable;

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

    private boolean retired;
    private List<FreeNumber> free = List.of();
    private @Nullable OpenRow<UnitEntry> edited;
    private UnitForm form = new UnitForm();

    public void edit() {
        forms.attempt(() -> {
            edited = new OpenRow<>(register.forEditing(ButtonParameters.number("row")));
            form = new UnitForm(edited.entry());
            free = List.of();
        });
    }

    public void startAfresh() {
        edited = null;
        form = new UnitForm();
        free = List.of();
    }

    /** A crew does not follow a vehicle to another station. */
    public void stationChosen() {
        form.setCrewMates(List.of());
        offerNumbers();
    }

    public void offerNumbers() {
        free = getStations().stream()
                .filter(station -> Objects.equals(form.getStation(), station.id()))
                .flatMap(station -> identifiers.nextFree(station.agency(), form.getKind(), station.number()).stream())
                .filter(number -> number.designator() != null)
                .toList();
    }

    public void save() {
        if (forms.attempt(this::store)) {
            startAfresh();
        }
    }

    private void store() {
        UnitEntry typed = form.toEntry();
        if (edited == null) {
            confirmSaved(register.save(typed));
        } else {
            edited.save(
                    typed, shown -> confirmSaved(register.save(shown, typed)), merged -> form = new UnitForm(merged));
        }
    }

    private void confirmSaved(UnitView unit) {
        forms.confirm("Saved " + unit.designator() + ".");
    }

    public void retire() {
        forms.attempt(() -> {
            long id = ButtonParameters.number("row");
            register.retire(id);
            forms.confirm("Retired " + register.forEditing(id).entry().designator() + ".");
            startAfresh();
        });
    }

    public void reinstate() {
        forms.attempt(() -> {
            long id = ButtonParameters.number("row");
            register.reinstate(id);
            forms.confirm(register.forEditing(id).entry().designator() + " is back in the fleet.");
        });
    }

    public SortedRows<UnitListing> getRows() {
        return SortedRows.forThisRequest(
                this,
                () -> new SortedRows<>(this::listed)
                        .column("unit", it -> it.unit().designator())
                        .column("aliases", it -> String.join(" ", it.aliases()))
                        .column("kind", it -> kindOf(it.unit()))
                        .column("agency", it -> it.unit().agency())
                        .column("station", it -> it.unit().station())
                        .column("status", it -> it.unit().status().label()));
    }

    private List<UnitListing> listed() {
        return register.all().stream().filter(it -> it.retired() == retired).toList();
    }

    /** The unit as it is stored; absent for a new one. */
    public @Nullable UnitEntry getStored() {
        return edited == null ? null : edited.entry();
    }

    /** With its level of care, even where the designator says it. */
    public String kindOf(UnitView unit) {
        Care care = unit.care();
        return care == null || !unit.careMark().isEmpty() ? unit.kindName() : care.label() + " " + unit.kindName();
    }

    /** The other units at the chosen station. */
    public List<UnitView> getNeighbours() {
        if (form.getStation() == null) {
            return List.of();
        }
        return register.all().stream()
                .filter(it -> !it.retired() && Objects.equals(form.getStation(), it.stationId()))
                .map(UnitListing::unit)
                .filter(unit -> !Objects.equals(form.toEntry().id(), unit.id()))
                .toList();
    }

    public boolean isSample() {
        return register.all().stream().anyMatch(it -> it.sample() && !it.retired());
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

    public List<StationRegister.Listing> getStations() {
        return stationRegister.all();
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
