package org.greenline.web.incidents;

import jakarta.enterprise.inject.Model;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import org.greenline.incidents.ReportDesk;
import org.greenline.web.console.ActAnswer;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.KeyedActs;
import org.jspecify.annotations.Nullable;

/** The report on conditions. Its fields come from the manual, so they are read by their labels. */
@Model
public class ReportEntryForm {

    @Inject
    ReportDesk desk;

    @Inject
    KeyedActs acts;

    public void file() {
        long id = ButtonParameters.number("incident");
        Map<String, String> seen = byLabel("seen ");
        ActAnswer answer = acts.once(() -> {
            String confirmed = ButtonParameters.text("confirmed");
            ReportDesk.Filed filed = desk.file(id, ButtonParameters.text("from"), byLabel("item "), seen, confirmed);
            if (!filed.warning().isEmpty() && !filed.warning().equals(confirmed)) {
                return new ActAnswer(
                        ActAnswer.State.REFUSED, "Not saved yet. " + filed.warning(), Map.of("doubt", filed.warning()));
            }
            return ActAnswer.done("Saved the report on #%d.".formatted(id))
                    .with("asksForUnits", filed.resourcesNeeded().isEmpty() ? null : true);
        });
        String field = answer.details().get("field");
        answer.with("theirs", field == null ? null : savedSince(id, field, seen))
                .send();
    }

    /** What another console has put in an item since this one began it, or null. */
    private @Nullable String savedSince(long id, String label, Map<String, String> seen) {
        return desk.sheet(id)
                .map(sheet -> sheet.answers().getOrDefault(label, ""))
                .filter(now -> seen.containsKey(label) && !now.equals(seen.get(label)))
                .orElse(null);
    }

    private static Map<String, String> byLabel(String prefix) {
        Map<String, String> values = new HashMap<>();
        FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestParameterMap()
                .forEach((name, value) -> {
                    if (name.startsWith(prefix)) {
                        values.put(name.substring(prefix.length()), value);
                    }
                });
        return values;
    }
}
