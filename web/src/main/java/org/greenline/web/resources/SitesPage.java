package org.greenline.web.resources;

import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import org.greenline.resources.AgencyRegister;
import org.greenline.web.console.Forms;

/**
 * A list of stations or of places, beside a form for one of them.
 *
 * @param <R> a row of the list
 */
public abstract class SitesPage<R, F extends SiteForm> implements Serializable {
    @Inject
    AgencyRegister agencyRegister;

    @Inject
    Forms forms;

    private final Filter filter = new Filter();
    private List<R> all = List.of();
    private List<AgencyRegister.Listing> agencies = List.of();
    private F form = blankForm();

    abstract F blankForm();

    abstract F formOf(R row);

    abstract List<R> read();

    abstract void store(F form);

    abstract void delete(long id);

    public void load() {
        all = read();
        agencies = agencyRegister.all();
        startAfresh();
    }

    public void edit(R row) {
        form = formOf(row);
    }

    public void startAfresh() {
        form = blankForm();
    }

    public void save() {
        if (forms.attempt(() -> store(form), "Saved " + form.getName() + ".")) {
            load();
        }
    }

    public void remove() {
        Long id = form.id();
        if (id != null && forms.attempt(() -> delete(id), "Removed " + form.getName() + ".")) {
            load();
        }
    }

    List<R> all() {
        return all;
    }

    public Filter getFilter() {
        return filter;
    }

    public List<AgencyRegister.Listing> getAgencies() {
        return agencies;
    }

    public F getForm() {
        return form;
    }
}
