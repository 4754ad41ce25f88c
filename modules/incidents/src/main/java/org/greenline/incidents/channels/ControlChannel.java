package org.greenline.incidents.channels;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Phrasing;
import org.greenline.resources.rules.AgencyCodeList;
import org.greenline.schema.incidents.Incident;

/** A dispatcher's radio channel, and the areas that it normally works. */
@RuleGuide(
        name = "Control channel",
        purpose = "Says whose incidents a control channel works, so that a console can put them first.")
public record ControlChannel(
        @Help("As it is said on the air, such as “Control 2”.")
        String name,

        @Picks(AgencyCodeList.class)
        @Help("The agencies whose areas it works. Leave it empty for all that are not listed elsewhere.")
        List<String> agencies)
        implements Rule {

    public static final RuleKind<ControlChannel> KIND = new RuleKind<>("control-channel", ControlChannel.class);

    private record All(List<ControlChannel> channels) {}

    public static List<String> names(Manual manual) {
        return all(manual).stream().map(ControlChannel::name).distinct().toList();
    }

    /** Its command channel where that is a control channel, else its area's. Empty when the manual gives none. */
    public static String of(Manual manual, Incident incident) {
        String command = squeezed(incident.radioPlan().commandChannel());
        String agency = incident.scene().agency();
        return Stream.<Predicate<ControlChannel>>of(
                        it -> squeezed(it.name()).equals(command),
                        it -> it.agencies().stream().anyMatch(code -> code.equalsIgnoreCase(agency)),
                        it -> it.agencies().isEmpty())
                .flatMap(fits -> all(manual).stream().filter(fits))
                .map(ControlChannel::name)
                .findFirst()
                .orElse("");
    }

    @Override
    public String describe() {
        return name + " works " + (agencies.isEmpty() ? "every other area" : "the areas of " + Phrasing.allOf(agencies))
                + ".";
    }

    private static List<ControlChannel> all(Manual manual) {
        return manual.compiled(
                        All.class,
                        it -> new All(it.rules(KIND).stream().map(Cited::rule).toList()))
                .channels();
    }

    private static String squeezed(String name) {
        return name.replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
