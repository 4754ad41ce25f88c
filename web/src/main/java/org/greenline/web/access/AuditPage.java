package org.greenline.web.access;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.access.audit.Alteration;
import org.greenline.access.audit.AuditTrail;
import org.greenline.web.console.ButtonParameters;

/** Who changed what and when. The filters are in the address, so a view can be passed on. */
@Model
public class AuditPage {
    @Inject
    AuditTrail trail;

    private List<Alteration> entries = List.of();

    public void load() {
        entries = asked("entry").isEmpty()
                ? trail.page(asked("area"), asked("by"), id("before"))
                : List.of(trail.entry(id("entry")));
    }

    public List<Alteration> getEntries() {
        return entries;
    }

    public List<String> getAreas() {
        return trail.areas();
    }

    public List<String> getPeople() {
        return trail.people();
    }

    /** Where the next page starts; 0 when this is the last. */
    public long getOlder() {
        return entries.size() < AuditTrail.PAGE
                ? 0
                : entries.get(entries.size() - 1).id();
    }

    private static long id(String name) {
        return asked(name).matches("\\d{1,18}") ? Long.parseLong(asked(name)) : Long.MAX_VALUE;
    }

    private static String asked(String name) {
        return ButtonParameters.text(name).replace("\0", "");
    }
}
