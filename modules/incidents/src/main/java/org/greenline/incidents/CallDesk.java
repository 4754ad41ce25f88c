package org.greenline.incidents;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.PersistenceException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.greenline.access.Caller;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.DecisionResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.intake.CallAdvice;
import org.greenline.incidents.intake.CallRecorder;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.jspecify.annotations.Nullable;

/**
 * The service that advises on calls and records them. A submission is a key that the client makes up for one call:
 * however often it is sent, and even at the same instant, the call is recorded once.
 */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class CallDesk {

    private static final int SUGGESTIONS = 8;

    @Inject
    ManualShelf shelf;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Applier applier;

    @Inject
    CallRecorder recorder;

    @Inject
    BoardReader boardReader;

    @Inject
    Caller caller;

    public Assessment assess(Call call) {
        Snapshot now = applier.snapshot();
        return CallAdvice.of(now, call).assess(now);
    }

    public List<Location> placesLike(String typed) {
        return gazetteer.suggest(typed, SUGGESTIONS);
    }

    public List<EventType> typesLike(String typed) {
        return EventCatalogue.of(shelf.inForce()).search(typed).stream()
                .filter(type -> !type.unused())
                .limit(SUGGESTIONS)
                .toList();
    }

    /** Opens an incident, or upgrades the one that {@link Assessment#upgrades} names. Dispatches, and returns its number. */
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public long take(Call call, Turnout turnout, @Nullable String submission) {
        return once(
                submission,
                key -> recorder.earlier(key, call, turnout, null),
                key -> recorder.take(call, turnout, key).result());
    }

    /** As {@link #take}, with no submission key, and gives the incident as it then stands. */
    public IncidentView open(Call call, Turnout turnout) {
        DecisionResult<Long> taken = recorder.take(call, turnout, null);
        // The decision knows the incident whole, which saves reading it back.
        return boardReader.of(IncidentModel.of(taken.decision(), taken.result()));
    }

    /** Adds the call to an incident that it duplicates. */
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public long addTo(long incident, Call call, @Nullable String submission) {
        return addTo(incident, call, List.of(), submission);
    }

    /** The same, and sends the units named. */
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public long addTo(long incident, Call call, List<String> units, @Nullable String submission) {
        return once(
                submission,
                key -> recorder.earlier(key, call, Turnout.of(units), incident),
                key -> recorder.addTo(incident, call, units, key));
    }

    /** Runs outside the intake's transaction, so that it can still answer when a twin submission has won. */
    private long once(
            @Nullable String submission,
            Function<String, Optional<Long>> earlier,
            Function<@Nullable String, Long> record) {
        String typed = TypedText.line("submission", "The submission key", submission, 255);
        if (typed.isEmpty()) {
            return record.apply(null);
        }
        String key = caller.name() + " " + typed;
        return earlier.apply(key).orElseGet(() -> {
            try {
                return record.apply(key);
            } catch (PersistenceException | Conflict e) {
                return earlier.apply(key).orElseThrow(() -> e);
            }
        });
    }
}
