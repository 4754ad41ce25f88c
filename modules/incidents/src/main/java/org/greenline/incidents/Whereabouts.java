package org.greenline.incidents;

import org.greenline.kernel.Position;
import org.greenline.kernel.TypedText;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.jspecify.annotations.Nullable;

/**
 * A location as it was typed or sent, before it is looked up.
 *
 * @param position where a client already knows it; else the text is looked up
 * @param sra the dispatcher's word on the State Responsibility Area, which outranks the gazetteer's
 */
public record Whereabouts(
        @Nullable String text,
        @Nullable Position position,
        @Nullable Boolean sra) {

    public static final String FIELD = "location";

    public static Whereabouts typed(@Nullable String text) {
        return new Whereabouts(text, null, null);
    }

    public Location locate(Gazetteer gazetteer) {
        String line = TypedText.line(FIELD, "Location", text, 300);
        Location found = position == null
                ? gazetteer.locate(line)
                : gazetteer.at(line.isEmpty() ? position.lat() + ", " + position.lon() : line, position);
        return sra == null ? found : found.inSra(sra);
    }
}
