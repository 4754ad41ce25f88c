package org.greenline.web.resources;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.greenline.access.edits.AsShown;
import org.greenline.resources.PlaceRegister;
import org.greenline.resources.PlaceRegister.Entry;
import org.greenline.resources.places.KnownPlace;
import org.greenline.schema.resources.PlaceKind;
import org.greenline.web.console.SortedRows;

/** The list of known places, beside a form for one of them. */
@Named
@ViewScoped
public class PlacesPage extends SitesPage<KnownPlace, Entry, PlaceForm> {
    @Inject
    PlaceRegister register;

    @Override
    PlaceForm blankForm() {
        return new PlaceForm();
    }

    @Override
    PlaceForm formOf(Entry entry) {
        return new PlaceForm(entry);
    }

    @Override
    SortedRows<KnownPlace> list() {
        return new SortedRows<>(register::all)
                .column("name", KnownPlace::name)
                .column("aliases", it -> String.join(" ", it.aliases()))
                .column("kind", it -> it.kind().label())
                .column("agency", KnownPlace::agency)
                .column("sra", it -> it.sra() ? "SRA" : "");
    }

    @Override
    AsShown<Entry> read(long id) {
        return register.forEditing(id);
    }

    @Override
    void add(Entry entry) {
        register.save(entry);
    }

    @Override
    void amend(AsShown<Entry> shown, Entry entry) {
        register.save(shown, entry);
    }

    @Override
    void delete(long id) {
        String name = read(id).entry().name();
        register.remove(id);
        forms.confirm("Removed " + name + ".");
    }

    public boolean isSample() {
        return register.all().stream().anyMatch(KnownPlace::sample);
    }

    public List<PlaceKind> getKinds() {
        return List.of(PlaceKind.values());
    }
}
