package org.greenline.incidents.channels;

import org.greenline.schema.incidents.RadioPlan;
import org.greenline.schema.incidents.Reporting;

/**
 * What a request says of its team. Where it names no place or channel, the incident's holds, as it is at each telling.
 *
 * @param what such as "Strike team of Type 3 engines"
 * @param need how soon it is needed, in words
 */
public record TeamPosting(String team, String what, String need, Reporting reporting) {

    /** Its one destination. A place that comes with forming at the scene says where at the scene. */
    public String place(String stagingArea, String scene) {
        if (!reporting.reportTo().isEmpty()) {
            return reporting.reportTo();
        }
        return reporting.formAtScene() || stagingArea.isEmpty() ? scene : stagingArea;
    }

    /** Its channels. */
    public RadioPlan channels(RadioPlan incident) {
        return new RadioPlan(
                reporting.commandChannel().isEmpty() ? incident.commandChannel() : reporting.commandChannel(),
                reporting.tacticalChannel().isEmpty() ? incident.tacticalChannel() : reporting.tacticalChannel(),
                "");
    }

    public String orders(RadioPlan incident, String scene) {
        return orders(place(incident.stagingArea(), scene), channels(incident));
    }

    String orders(String place, RadioPlan channels) {
        return need + "; report to " + place
                + part("; command on ", channels.commandChannel())
                + part("; tactical on ", channels.tacticalChannel())
                + part("; contact ", reporting.contact());
    }

    private static String part(String lead, String text) {
        return text.isEmpty() ? "" : lead + text;
    }
}
