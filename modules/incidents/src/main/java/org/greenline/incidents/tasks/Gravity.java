package org.greenline.incidents.tasks;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RunCards;
import org.greenline.kernel.EventCode;
import org.greenline.schema.incidents.Incident;
import org.jspecify.annotations.Nullable;

/**
 * Which of two types of an incident is the graver, by its agency's run cards: the graver gets more units. The levels
 * that rank advice are too coarse for that, and say nothing of who has been sent.
 */
public record Gravity(Manual manual, @Nullable String agency) {

    public static Gravity at(Manual manual, Incident incident) {
        return new Gravity(manual, incident.scene().agency());
    }

    /** Between cards of one size, a violent scene is graver, and so is a card that asks for what the other lacks. */
    public boolean isGraver(EventCode type, EventCode than) {
        if (size(type) != size(than)) {
            return size(type) > size(than);
        }
        if (isViolent(type) != isViolent(than)) {
            return isViolent(type);
        }
        return !kinds(than).containsAll(kinds(type));
    }

    /** Whether crews that were sent to the other type need warning: this one is graver, or is violent where that was not. */
    public boolean callsForWarning(EventCode type, EventCode sentTo) {
        return isGraver(type, sentTo) || (isViolent(type) && !isViolent(sentTo));
    }

    public boolean isLesser(EventCode type, EventCode than) {
        return size(type) < size(than) || (isGraver(than, type) && !isGraver(type, than));
    }

    private boolean isViolent(EventCode type) {
        return ViolentScene.ofType(manual, type).isPresent();
    }

    /** How many units its card sends. */
    public int size(EventCode type) {
        return needs(type).mapToInt(Need::count).sum();
    }

    private Set<String> kinds(EventCode type) {
        return needs(type).map(Need::kind).collect(toSet());
    }

    private Stream<Need> needs(EventCode type) {
        return RunCards.of(manual).firstAssignment(type, agency).stream().flatMap(card -> card.needs().stream());
    }
}
