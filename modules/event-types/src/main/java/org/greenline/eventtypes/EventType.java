package org.greenline.eventtypes;

import java.io.Serializable;
import java.util.List;
import org.greenline.eventtypes.rules.TypeEntry;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/**
 * An event type as one revision of the manual has it.
 *
 * @param wording the text of its clause
 * @param note where that clause is unclear; often empty
 * @param lawShared the event can be shared with the law agencies on the same dispatch system
 * @param trackingOnly tracked or arranged, not an emergency
 * @param upgradeOnly asked for by responders, never chosen from a caller's words
 * @param local added by the centre, not in the source guideline
 * @param prompts what to ask the caller
 */
public record EventType(
        EventCode code,
        String name,
        Citation citation,
        String wording,
        String note,
        List<String> aliases,
        @Nullable EventCode parent,
        boolean lawShared,
        boolean trackingOnly,
        boolean upgradeOnly,
        boolean unused,
        boolean local,
        List<String> prompts)
        implements Serializable {
    static EventType of(TypeEntry entry, Citation citation, String wording, String note) {
        return new EventType(
                entry.code(),
                entry.name(),
                citation,
                wording,
                note,
                List.copyOf(entry.aliases()),
                entry.parent(),
                entry.lawShared(),
                entry.trackingOnly(),
                entry.upgradeOnly(),
                entry.unused(),
                entry.local(),
                List.copyOf(entry.prompts()));
    }
}
