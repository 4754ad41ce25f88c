package org.greenline.web.resources;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.greenline.resources.AgencyRegister;
import org.greenline.resources.AgencyRegister.Entry;
import org.greenline.resources.AgencyRegister.Listing;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.console.OpenRow;
import org.greenline.web.console.SortedRows;
import org.jspecify.annotations.Nullable;

/** The list of agencies, beside a form for one of them. */
@Named
@ViewScoped
public class AgenciesPage implements Serializable {
    @Inject
    AgencyRegister register;

    @Inject
    Forms forms;

    private @Nullable OpenRow<Entry> edited;
    private String code = "";
    private String name = "";
    private boolean askFirst;

    public void edit() {
        forms.attempt(() -> {
            edited = new OpenRow<>(register.forEditing(ButtonParameters.number("row")));
            code = edited.entry().code();
            name = edited.entry().name();
            askFirst = edited.entry().askFirst();
        });
    }

    public void startAfresh() {
        edited = null;
        code = "";
        name = "";
        askFirst = false;
    }

    public void save() {
        OpenRow<Entry> row = edited;
        act(() -> {
            if (row == null) {
                register.add(code, name, askFirst);
            } else {
                Entry typed = new Entry(row.entry().id(), code, name, askFirst);
                row.save(typed, shown -> register.save(shown, typed), merged -> {
                    name = merged.name();
                    askFirst = merged.askFirst();
                });
            }
            forms.confirm("Saved " + name + ".");
        });
    }

    public void remove() {
        act(() -> {
            Entry agency = register.forEditing(ButtonParameters.number("row")).entry();
            register.remove(agency.id());
            forms.confirm("Removed " + agency.code() + ".");
        });
    }

    public void addFromTheManual() {
        forms.attempt(register::addFromTheManual, "Added the manual’s agencies.");
    }

    private void act(Runnable command) {
        if (forms.attempt(command)) {
            startAfresh();
        }
    }

    public SortedRows<Listing> getRows() {
        return SortedRows.forThisRequest(
                this,
                () -> new SortedRows<>(register::all)
                        .column("code", Listing::code)
                        .column("name", Listing::name)
                        .column("stations", Listing::stations)
                        .column("units", Listing::units)
                        .column("places", Listing::places));
    }

    public int getUnregistered() {
        return register.onlyInTheManual().size();
    }

    /** The agency as it is stored; absent for a new one. */
    public @Nullable Entry getStored() {
        return edited == null ? null : edited.entry();
    }

    public boolean isFresh() {
        return edited == null;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public boolean isAskFirst() {
        return askFirst;
    }

    public void setAskFirst(boolean askFirst) {
        this.askFirst = askFirst;
    }
}
