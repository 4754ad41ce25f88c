package org.greenline.review.neris;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/** The NERIS incident type of some event types, to as many of its three levels as a dispatcher can know. */
@RuleGuide(
        name = "NERIS incident type",
        purpose = "Says which NERIS type some event types are exported as.",
        beside = NerisDepartment.class)
public record NerisType(
        @Help("The event types that are exported this way.") List<EventCode> types,

        @Help("The first level of the NERIS type.") Category category,

        @Picks(value = NerisGroupList.class, within = "category")
        @Help("The second level, if a dispatcher can know it.")
        @Nullable
        String group,

        @Picks(value = NerisDetailList.class, within = "group")
        @Help("The third level, if a dispatcher can know it.")
        @Nullable
        String detail,

        @Help("Tick if such calls come from an alarm system.")
        boolean automaticAlarm,

        @Help("Choose Yes to tell NERIS that dispatch does not know the whole type.") @Nullable
        Boolean undetermined)
        implements Rule {
    public static final RuleKind<NerisType> KIND = new RuleKind<>("neris-type", NerisType.class);

    public enum Category {
        FIRE,
        @Caption("Hazardous situation")
        HAZSIT,
        MEDICAL,
        @Caption("Public service")
        PUBSERV,
        RESCUE,
        @Caption("No emergency")
        NOEMERG,
        @Caption("Law enforcement")
        LAWENFORCE
    }

    public NerisType {
        requireValue("group", group);
        requireValue("detail", detail);
        if (detail != null && group == null) {
            throw new BadInput("group", "A detail needs the group that it belongs to.");
        }
    }

    @Override
    public String describe() {
        return "Export %s as %s%s.%s"
                .formatted(
                        Phrasing.allOf(types),
                        levels(" > "),
                        automaticAlarm ? ", an automatic alarm" : "",
                        leftUndetermined() ? " For the API, the type is UNDETERMINED." : "");
    }

    static Optional<NerisType> of(EventCode type, Manual manual) {
        return manual.rules(KIND).stream()
                .map(Cited::rule)
                .filter(rule -> rule.types().contains(type))
                .findFirst();
    }

    String levels(String between) {
        return Stream.of(category.name(), group, detail)
                .filter(Objects::nonNull)
                .collect(joining(between));
    }

    boolean leftUndetermined() {
        return Boolean.TRUE.equals(undetermined);
    }

    /** Whether the API lists it. */
    boolean whole() {
        return NerisValues.TYPES.contains(levels(NerisValues.BETWEEN_LEVELS));
    }

    /** Whether it is a whole type, or the first levels of one. */
    boolean known() {
        String start = levels(NerisValues.BETWEEN_LEVELS) + NerisValues.BETWEEN_LEVELS;
        return whole() || NerisValues.TYPES.stream().anyMatch(type -> type.startsWith(start));
    }

    /** Why the API is sent UNDETERMINED in its place; empty when it is sent this type. */
    Optional<String> whyUndetermined() {
        if (category == Category.FIRE && "STRUCTURE_FIRE".equals(group)) {
            return Optional.of(
                    "A structure fire needs the alarm and suppression modules, which the department fills in.");
        }
        if (leftUndetermined()) {
            return Optional.of("The manual leaves its type to the department.");
        }
        return whole() ? Optional.empty() : Optional.of(levels(" > ") + " is not a type that the API takes.");
    }

    private static void requireValue(String field, @Nullable String value) {
        if (value != null && !value.matches("[A-Z][A-Z0-9_]{0,99}")) {
            throw new BadInput(field, "Write the value as NERIS does, in capitals and underscores: STRUCTURE_FIRE.");
        }
    }
}
