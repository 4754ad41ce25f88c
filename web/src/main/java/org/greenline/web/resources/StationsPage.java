package org.greenline.web.resources;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.greenline.access.edits.AsShown;
import org.greenline.kernel.NotFound;
import org.greenline.resources.StationRegister;
import org.greenline.resources.StationRegister.Entry;
import org.greenline.resources.StationRegister.Listing;
import org.greenline.web.console.SortedRows;
import org.jspecify.annotations.Nullable;

/** The list of stations, beside a form for one of them. */
@Named
@ViewScoped
public class StationsPage extends SitesPage<Listing, Entry, StationForm> {
    private static final double FAR_MILES = 2;

    @Inject
    StationRegister register;

    /** The rosters that the user is being asked about; empty when there is no question. */
    private String leaving = "";

    /** The miles of a move that the user is being asked about; 0 when there is no question. */
    private long moving;

    @Override
    StationForm blankForm() {
        return new StationForm();
    }

    @Override
    StationForm formOf(Entry entry) {
        return new StationForm(entry);
    }

    @Override
    SortedRows<Listing> list() {
        return new SortedRows<>(register::all)
                .column("agency", Listing::agency)
                .column("number", Listing::number)
                .column("name", Listing::name)
                .column("position", it -> it.position() == null ? "No position" : "")
                .column("units", Listing::units);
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
        String rosters = rostersLeft(id, null);
        register.remove(id);
        forms.confirm("Removed " + name + ".");
        tellOfLeaving(rosters);
    }

    public boolean isSample() {
        return register.all().stream().anyMatch(Listing::sample);
    }

    /** Asks first if the new number takes the station off a roster, or if it moves as far as a wrong digit would take it. */
    @Override
    public void save() {
        dropQuestions();
        if (forms.attempt(this::raiseQuestions) && leaving.isEmpty() && moving == 0) {
            super.save();
        }
    }

    public void saveAnyway() {
        dropQuestions();
        forms.attempt(() -> {
            String rosters = rostersLeftByRenumbering();
            store();
            tellOfLeaving(rosters);
            startAfresh();
        });
    }

    @Override
    public void edit() {
        dropQuestions();
        super.edit();
    }

    @Override
    public void startAfresh() {
        dropQuestions();
        super.startAfresh();
    }

    public String getLeaving() {
        return leaving;
    }

    /** The rosters that the station in the form would leave if it were removed. */
    public String getRosters() {
        Long id = getForm().id();
        try {
            return id == null ? "" : rostersLeft(id, null);
        } catch (NotFound removedMeanwhile) {
            return "";
        }
    }

    public long getMoving() {
        return moving;
    }

    private void raiseQuestions() {
        Entry stored = getStored();
        double miles = stored == null
                ? 0
                : register.milesBetween(stored.position(), getForm().getPosition());
        moving = miles > FAR_MILES ? Math.round(miles) : 0;
        leaving = rostersLeftByRenumbering();
    }

    private void dropQuestions() {
        leaving = "";
        moving = 0;
    }

    private String rostersLeftByRenumbering() {
        Entry stored = getStored();
        Long id = getForm().id();
        String number = getForm().getNumber();
        return stored == null || id == null || stored.number().equals(number) ? "" : rostersLeft(id, number);
    }

    private String rostersLeft(long id, @Nullable String number) {
        return String.join(" and ", register.rostersLeft(id, number));
    }

    private void tellOfLeaving(String rosters) {
        if (!rosters.isEmpty()) {
            forms.confirm("It is no longer on the roster of " + rosters + ". Correct that in a draft of the manual.");
        }
    }
}
