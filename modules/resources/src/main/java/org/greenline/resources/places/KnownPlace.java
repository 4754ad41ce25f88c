package org.greenline.resources.places;

import java.io.Serializable;
import java.util.List;
import org.greenline.kernel.Position;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Place;
import org.greenline.schema.resources.PlaceKind;
import org.jspecify.annotations.Nullable;

/** A place as it stood when it was read. */
public record KnownPlace(
        long id,
        String name,
        PlaceKind kind,
        List<String> aliases,
        Position position,
        @Nullable String agency,
        boolean sra,
        boolean sample)
        implements Serializable {

    public static KnownPlace of(Place place) {
        Agency agency = place.agency();
        return new KnownPlace(
                place.id(),
                place.name(),
                place.kind(),
                place.aliases(),
                place.position(),
                agency == null ? null : agency.code(),
                place.sra(),
                place.sample());
    }

    boolean isTown() {
        return kind == PlaceKind.TOWN;
    }
}
