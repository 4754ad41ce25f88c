package org.greenline.incidents.reports;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/** The items of a report on conditions. A form with no types serves every type that has none of its own. */
public record ReportForm(String title, List<EventCode> types, List<Item> items) implements Rule {

    public static final RuleKind<ReportForm> KIND = new RuleKind<>("report-form", ReportForm.class);

    public enum Answer {
        TEXT,
        NUMBER,
        /** One of the choices, or other words. */
        CHOICE,
        /** One of the choices, of which the first takes command of the incident. */
        COMMAND_MODE,
        /** Each part becomes an outstanding request. */
        RESOURCES,
        /** Any of the choices; each becomes a task. */
        NOTIFICATIONS
    }

    /**
     * One thing to report.
     *
     * @param before what is said before the answer in the paraphrase
     * @param after what is said after it
     * @param optional whether a report is whole without it
     * @param startsLaw whether any answer but a denial raises the alert for law enforcement
     */
    public record Item(
            String label,
            Answer answer,
            List<String> choices,
            @Nullable String before,
            @Nullable String after,
            boolean optional,
            @Nullable Boolean startsLaw) {

        /** A manual that does not say is taken at the item's word. */
        boolean asksForLaw() {
            return startsLaw == null ? label.toLowerCase(Locale.ROOT).startsWith("law enforcement") : startsLaw;
        }
    }

    @Override
    public String describe() {
        return title + " ("
                + (types.isEmpty()
                        ? "any other type"
                        : types.stream().map(EventCode::text).collect(joining(", "))) + "): "
                + items.stream().map(ReportForm::inWords).collect(joining("; ")) + ".";
    }

    private static String inWords(Item item) {
        return item.label()
                + (item.choices().isEmpty() ? "" : " (" + String.join(", ", item.choices()) + ")")
                + (item.optional() ? ", if any" : "");
    }
}
