package org.greenline.eventtypes.reading;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.greenline.eventtypes.rules.Cue.Role;
import org.greenline.eventtypes.rules.UnitOfMeasure;
import org.jspecify.annotations.Nullable;

/** All that the manual says of one phrase. Filled in while the phrase book is compiled, and only read after that. */
final class PhraseMeaning {
    final Set<String> facts = new LinkedHashSet<>();
    final Set<Role> roles = EnumSet.noneOf(Role.class);

    @Nullable
    Double number;

    @Nullable
    UnitOfMeasure unit;
}
