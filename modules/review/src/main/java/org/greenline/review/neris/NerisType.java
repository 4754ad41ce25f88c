package org.greenline.review.neris;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/** The NERIS incident type of some event types, to as many of its three levels as a dispatcher can know. */
public record NerisType(
        List<EventCode> types,
        Category category,
        @Nullable String group,
        @Nullable String detail,
        boolean automaticAlarm)
        implements Rule {
    public static final RuleKind<NerisType> KIND = new RuleKind<>("neris-type", NerisType.class);

    public enum Category {
        FIRE,
        HAZSIT,
        MEDICAL,
        PUBSERV,
        RESCUE,
        NOEMERG,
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
        return "Export %s as %s%s."
                .formatted(
                        Phrasing.allOf(types),
                        Stream.of(category.name(), group, detail)
                                .filter(Objects::nonNull)
                                .collect(joining(" > ")),
                        automaticAlarm ? ", an automatic alarm" : "");
    }

    private static void requireValue(String field, @Nullable String value) {
        if (value != null && !value.matches("[A-Z][A-Z0-9_]{0,99}")) {
            throw new BadInput(field, "Write the value as NERIS does, in capitals and underscores: STRUCTURE_FIRE.");
        }
    }
}
