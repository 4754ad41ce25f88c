package org.greenline.web.resources;

import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import org.greenline.access.edits.AsShown;
import org.greenline.resources.AgencyRegister;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.console.OpenRow;
import org.greenline.web.console.SortedRows;
import org.jspecify.annotations.Nullable;

/**
 * A list of stations or of places, beside a form for one of them.
 *
 * @param <R> a row of the list
 * @param <E> what the form gives the register
 */
public abstract class SitesPage<R, E extends Serializable, F extends SiteForm<E>> implements Serializable {
    @Inject
    AgencyRegister agencyRegister;

    @Inject
    Forms forms;

    private @Nullable OpenRow<E> edited;
    private F form = blankForm();

    abstract F blankForm();

    abstract F formOf(E entry);

    abstract SortedRows<R> list();

    abstract AsShown<E> read(long id);

    abstract void add(E entry);

    abstract void amend(AsShown<E> shown, E entry);

    abstract void delete(long id);

    public void edit() {
        forms.attempt(() -> {
            edited = new OpenRow<>(read(ButtonParameters.number("row")));
            form = formOf(edited.entry());
        });
    }

    public void startAfresh() {
        edited = null;
        form = blankForm();
    }

    public void save() {
        if (forms.attempt(this::store)) {
            startAfresh();
        }
    }

    void store() {
        E typed = form.toEntry();
        if (edited == null) {
            add(typed);
        } else {
            edited.save(typed, shown -> amend(shown, typed), merged -> form = formOf(merged));
        }
        forms.confirm("Saved " + form.getName() + ".");
    }

    public void remove() {
        if (forms.attempt(() -> delete(ButtonParameters.number("row")))) {
            startAfresh();
        }
    }

    public SortedRows<R> getRows() {
        return SortedRows.forThisRequest(this, this::list);
    }

    /** The site as it is stored; absent for a new one. */
    public @Nullable E getStored() {
        return edited == null ? null : edited.entry();
    }

    public List<AgencyRegister.Listing> getAgencies() {
        return agencyRegister.all();
    }

    public F getForm() {
        return form;
    }
}
