package org.greenline.review.examples;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.eventtypes.CallExample;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.Roles;
import org.greenline.kernel.TypedText;
import org.greenline.schema.incidents.IncidentCall;

/** The service through which an admin makes a worked example of an overridden call. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class ExampleDesk {

    private static final int LISTED = 500;

    private static final String OVERRIDDEN = """
            select c, e.wording from IncidentCall c join LogEntry e on e.incidentId = c.incidentId
            where e.kind = OVERRIDE and e.wording like 'Opened as % where the advice was %'
              and not c.struck and c.narrative <> '' and c.incidentId between :first and :last
              and c.id = (select min(o.id) from IncidentCall o where o.incidentId = c.incidentId)
            order by c.id desc""";

    /** Where an example went, and what the draft answers if that is not what the example says. */
    public record Saved(long draft, Optional<String> brokenBy) {}

    @PersistenceContext
    EntityManager entities;

    @Inject
    ManualShelf shelf;

    @Inject
    DraftingDesk desk;

    @Inject
    ProofRoom proofs;

    /** The newest first. */
    public List<OverriddenCall> overridden() {
        return overridden(0, Long.MAX_VALUE);
    }

    public Optional<OverriddenCall> overridden(long incident) {
        return overridden(incident, incident).stream().findFirst();
    }

    /** Puts the checked words into the draft, under the clause of the type that the dispatcher chose. Doing it twice adds one. */
    public Saved save(long incident, String checked) {
        OverriddenCall call = overridden(incident)
                .orElseThrow(() -> new NotFound("The advice was not overridden on #" + incident + "."));
        EventType type = EventCatalogue.of(shelf.history().latest())
                .find(call.chosen())
                .orElseThrow(() -> new Conflict("The manual no longer has the type " + call.chosen() + "."));
        CallExample example = CallExample.inSeason(
                TypedText.required("words", "The example", checked, CallExample.LONGEST),
                type.code(),
                call.fireSeason());
        long draft = desk.draftOf(type.citation().document());
        ClauseText clause = new DraftClauses(proofs.draft(draft).edition().clauses())
                .get(type.citation().key());
        RuleText rule = RuleText.of(CallExample.KIND, example);
        if (!clause.rules().contains(rule)) {
            desk.saveClause(
                    draft,
                    clause,
                    clause.with(Stream.concat(clause.rules().stream(), Stream.of(rule))
                            .toList()));
            desk.addToSummary(draft, "Adds worked examples from overridden calls.");
        }
        return new Saved(
                draft,
                Optional.of(example.answerBy(proofs.change(draft).drafted()))
                        .filter(answer -> !answer.equals(example.expected())));
    }

    private List<OverriddenCall> overridden(long first, long last) {
        return entities.createQuery(OVERRIDDEN, Tuple.class)
                .setParameter("first", first)
                .setParameter("last", last)
                .setMaxResults(LISTED)
                .getResultStream()
                .map(row -> {
                    IncidentCall call = row.get(0, IncidentCall.class);
                    // Only the log has the type at the outset: the incident's may have changed since.
                    String chosen =
                            row.get(1, String.class).replaceFirst("^Opened as (.*) where the advice was .*", "$1");
                    return new OverriddenCall(
                            call.incidentId(),
                            call.takenAt(),
                            CallerDetails.takenFrom(call.narrative(), call.locationText()),
                            call.fireSeason(),
                            String.valueOf(call.advisedType()),
                            chosen);
                })
                .toList();
    }
}
