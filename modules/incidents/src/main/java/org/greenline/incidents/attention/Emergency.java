package org.greenline.incidents.attention;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A mayday that stands.
 *
 * @param id that of its latest call, so it changes when more is heard
 * @param incident absent when the caller is on none
 * @param who a unit, or one of its crew such as "Portable 1A"
 * @param unit the caller's unit; empty when it is not known
 * @param words all that the caller has said, oldest first
 * @param command the line that ends it
 */
public record Emergency(
        long id,
        @Nullable Long incident,
        String who,
        String unit,
        String where,
        String words,
        Instant since,
        String command) {}
