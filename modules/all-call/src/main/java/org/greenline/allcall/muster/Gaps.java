package org.greenline.allcall.muster;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.List;

/** Works out which places of an all-call are empty. Nothing of that is stored, so an undo needs no repair. */
public final class Gaps {

    private Gaps() {}

    /**
     * The same slots, with one marked for each empty place: the last to be left. After the stand-down, no unit is missed.
     *
     * @param slots only those that come marked can stay so
     */
    public static List<Slot> mark(List<Slot> slots, boolean standing) {
        return slots.stream()
                .map(slot -> slot.in(new Slot.Opening(
                        slot.opening().id(),
                        slot.opening().kind(),
                        slot.isGap() && (standing || slot.stage() != Stage.RELEASED) && showsGap(slot, slots))))
                .toList();
    }

    private static boolean showsGap(Slot slot, List<Slot> all) {
        long id = slot.opening().id();
        List<Slot> place = id == 0
                ? List.of(slot)
                : all.stream()
                        .filter(it -> it.opening().id() == id && it.fits())
                        .toList();
        // A leader's work is not done while the task force is out.
        boolean needsLeading = slot.leader()
                && all.stream()
                        .anyMatch(it -> it.taskForce().equals(slot.taskForce())
                                && it.stage().holdsUnit());
        return place.stream().noneMatch(it -> needsLeading ? it.stage().holdsUnit() : it.fills())
                && place.stream()
                        .max(comparing(Gaps::leftAt).thenComparing(Slot::id))
                        .filter(slot::equals)
                        .isPresent();
    }

    private static Instant leftAt(Slot slot) {
        Release release = slot.progress().release();
        return release == null ? Instant.MIN : release.at();
    }
}
