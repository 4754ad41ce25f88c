package org.greenline.schema.incidents;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** Where an incident is: the caller's words, and what was made of them when they were typed. */
@Embeddable
public record Scene(
        String locationText,
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable String place,
        @Nullable String agency,
        boolean sra,
        boolean approximate,
        @Nullable Integer region) {}
