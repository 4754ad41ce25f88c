package org.greenline.incidents.reports;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/** The items of a report on conditions. A form with no types serves every type that has none of its own. */
@RuleGuide(
        name = "Report form",
        purpose = "Lists what a report on conditions covers.",
        beside = ReportDuty.class,
        first = true)
public record ReportForm(
        @Help("The form's name, as the dispatcher sees it.") String title,

        @Help("The event types that use it. Leave it empty for every type with no form of its own.")
        List<EventCode> types,

        @Help("What is reported, in order.") List<Item> items)
        implements Rule {

    public static final RuleKind<ReportForm> KIND = new RuleKind<>("report-form", ReportForm.class);

    public enum Answer {
        @Caption("Any words")
        TEXT,
        @Caption("A number")
        NUMBER,
        @Caption("One of the choices, or other words")
        CHOICE,
        @Caption("One of the choices; the first takes command")
        COMMAND_MODE,
        @Caption("Units needed; each becomes a request")
        RESOURCES,
        @Caption("Any of the choices; each becomes a task")
        NOTIFICATIONS
    }

    /** One thing to report. */
    public record Item(
            @Help("What the dispatcher sees beside the field.")
            String label,

            @Caption("Sort of answer") @Help("What is entered, and what Greenline does with it.")
            Answer answer,

            @Help("The answers that are offered, if it has choices.")
            List<String> choices,

            @Caption("Said before") @Help("Words before the answer in the paraphrase.") @Nullable
            String before,

            @Caption("Said after") @Help("Words after the answer in the paraphrase.") @Nullable
            String after,

            @Help("Tick if a report is whole without it.") boolean optional,

            @Help(
                    "Whether any answer but a denial raises the law enforcement alert. Unset, it does if the label starts with “Law enforcement”.")
            @Nullable
            Boolean startsLaw) {

        /** A manual that does not say is taken at the item's word. */
        boolean asksForLaw() {
            return startsLaw == null ? label.toLowerCase(Locale.ROOT).startsWith("law enforcement") : startsLaw;
        }
    }

    @Override
    public String describe() {
        return "The form “" + title + "”, for "
                + (types.isEmpty()
                        ? "any other type"
                        : types.stream().map(EventCode::text).collect(joining(", "))) + ", asks for: "
                + items.stream().map(ReportForm::inWords).collect(joining("; ")) + ".";
    }

    private static String inWords(Item item) {
        return item.label()
                + (item.choices().isEmpty() ? "" : " (" + String.join(", ", item.choices()) + ")")
                + (item.optional() ? ", if any" : "")
                + switch (item.answer()) {
                    case TEXT -> "";
                    case NUMBER -> ", as a number";
                    case CHOICE -> ", as a choice";
                    case COMMAND_MODE -> ", of which the first takes command";
                    case RESOURCES -> ", each part becoming a request";
                    case NOTIFICATIONS -> ", each becoming a task";
                }
                + (item.before() == null && item.after() == null
                        ? ""
                        : Stream.of(item.before(), "…", item.after())
                                .filter(Objects::nonNull)
                                .collect(joining(" ", ", said as “", "”")))
                + (item.asksForLaw() ? ", which starts law enforcement" : "");
    }
}
