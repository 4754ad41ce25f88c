package org.greenline.review.neris;

import static org.greenline.review.neris.NerisValues.text;

import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.greenline.resources.places.AddressParts;
import org.greenline.resources.places.AddressParts.StreetName;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A location in the API's parts. Its streets and its cross streets have the same fields, so it is built as a tree. */
final class NerisLocation {
    private NerisLocation() {}

    /** What was typed always goes too, since the parts may not say all of it. */
    static ObjectNode of(String typed, AddressParts parts, @Nullable String state) {
        ObjectNode location = JsonNodeFactory.instance.objectNode();
        String number = parts.number();
        if (number != null) {
            location.put("number", Integer.parseInt(number.replaceFirst("\\D.*", "")));
            location.put("complete_number", number);
        }
        StreetName street = parts.street();
        if (street != null) {
            street(location, street);
        }
        StreetName cross = parts.crossStreet();
        if (cross != null) {
            street(location.putArray("cross_streets").addObject(), cross)
                    .put("cross_street_modifier", "INCIDENT_IN_INTERSECTION");
        }
        location.put("unit_prefix", StringUtils.capitalize(parts.unitKind()))
                .put("unit_value", parts.unit())
                .put("site", text(parts.landmark()))
                .put("postal_community", text(parts.town()))
                .put("state", state)
                .put("additional_info", text(typed));
        if (!NerisValues.cut(typed).equals(typed)) {
            location.putObject("additional_attributes").put("as_typed", typed);
        }
        return location.removeNulls();
    }

    /** A type that NERIS does not list stays in the name. */
    private static ObjectNode street(ObjectNode into, StreetName street) {
        String before = listed(street.typeBefore());
        String after = listed(street.typeAfter());
        String name = (before == null ? street.typeBefore() : "") + " " + street.name() + " "
                + (after == null ? street.typeAfter() : "");
        return into.put("street_prefix_direction", text(StringUtils.capitalize(street.directionBefore())))
                .put("street_prefix", before)
                .put("street", text(name.strip()))
                .put("street_postfix", after)
                .put("street_postfix_direction", text(StringUtils.capitalize(street.directionAfter())))
                .removeNulls();
    }

    private static @Nullable String listed(String type) {
        String value = type.toUpperCase(Locale.ROOT);
        return NerisValues.isStreetType(value) ? value : null;
    }
}
