package org.greenline.web.access;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.greenline.access.audit.Alteration;
import org.greenline.access.audit.AuditTrail;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.SortedRows;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/** Who changed what and when. The filters are in the address, so a view can be passed on. */
@Named
@ViewScoped
public class AuditPage implements Serializable {
    @Inject
    AuditTrail trail;

    private AuditTrail.Filter filter = new AuditTrail.Filter("", "", Long.MAX_VALUE);

    /** The one entry that is shown, with all its changes; 0 for the whole list. */
    private long entry;

    public void load() {
        filter = new AuditTrail.Filter(asked("area"), asked("by"), id("before"));
        entry = asked("entry").isEmpty() ? 0 : trail.entry(id("entry")).id();
    }

    public LazyDataModel<Alteration> getRows() {
        return SortedRows.forThisRequest(this, Entries::new);
    }

    public List<String> getAreas() {
        return trail.areas();
    }

    public List<String> getPeople() {
        return trail.people();
    }

    /** The trail has no end, so the database sorts and pages it. */
    private final class Entries extends LazyDataModel<Alteration> {
        private static final long serialVersionUID = 1L;

        @Override
        public int count(Map<String, FilterMeta> filters) {
            return entry == 0 ? Math.toIntExact(trail.count(filter)) : 1;
        }

        @Override
        public List<Alteration> load(
                int first, int size, Map<String, SortMeta> sorts, Map<String, FilterMeta> filters) {
            AuditTrail.Order order = sorts.values().stream()
                    .findFirst()
                    .map(sort -> new AuditTrail.Order(
                            sort.getField().equals("who"), sort.getOrder().isDescending()))
                    .orElse(AuditTrail.Order.NEWEST_FIRST);
            return entry == 0 ? trail.entries(filter, order, first) : List.of(trail.entry(entry));
        }
    }

    private static long id(String name) {
        return asked(name).matches("\\d{1,18}") ? Long.parseLong(asked(name)) : Long.MAX_VALUE;
    }

    private static String asked(String name) {
        return ButtonParameters.text(name).replace("\0", "");
    }
}
