package org.greenline.training;

import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import org.greenline.access.AccountDirectory;
import org.greenline.access.Caller;
import org.greenline.access.Profile;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.incidents.Call;
import org.greenline.incidents.Turnout;
import org.greenline.kernel.NotFound;
import org.greenline.resources.Fleet;
import org.greenline.schema.training.PracticeAnswer;
import org.greenline.training.PracticeRules.Marked;
import org.greenline.training.PracticeVerdict.ChangedClause;
import org.greenline.training.planning.DrillCache;
import org.greenline.training.planning.DrillSchedule;

/** Offers drills to those who take calls, marks their answers, and tells supervisors how they did. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class DrillDesk {
    private static final int SUGGESTIONS = 8;

    @PersistenceContext
    EntityManager entities;

    @Inject
    DrillCache drills;

    @Inject
    ManualShelf shelf;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    Fleet fleet;

    @Inject
    AccountDirectory accounts;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    private record Offer(Drill drill, PracticeCall call) {}

    /** The drills that the caller has not finished, newest first. */
    public List<DrillProgress> unfinished() {
        return unfinished(drills.all());
    }

    /** How many, without waiting: none for a moment after a start or a revision. */
    public int countUnfinished() {
        return unfinished(drills.ifReady()).size();
    }

    /** The call with the advice on what the form holds. */
    public PracticeView view(String key, Call typed) {
        Offer offer = offer(key);
        List<PracticeAnswer> answers = ownAnswers();
        boolean covered = tries(answers, key).isEmpty();
        return new PracticeView(
                progress(offer.drill(), answers),
                offer.call(),
                covered,
                rules(offer).assess(typed, covered));
    }

    /** The types to choose from, which for a revision approved for later are not those in force. */
    public List<EventType> typesLike(String key, String typed) {
        return EventCatalogue.of(manual(offer(key).drill())).search(typed).stream()
                .filter(type -> !type.unused())
                .limit(SUGGESTIONS)
                .toList();
    }

    /** Once a call has been answered rightly, further tries are marked but not kept. */
    public PracticeVerdict answer(String key, Call typed, Turnout turnout) {
        Offer offer = offer(key);
        List<PracticeAnswer> earlier = tries(ownAnswers(), key);
        Marked marked = rules(offer).mark(typed, turnout, earlier.isEmpty());
        if (earlier.stream().noneMatch(PracticeAnswer::correct)) {
            entities.persist(new PracticeAnswer(key, caller.name(), clock.instant(), marked.given(), marked.correct()));
        }
        return new PracticeVerdict(
                marked.correct(), marked.given(), marked.correct() ? List.of() : changedClauses(offer));
    }

    /** Newest first. */
    @RolesAllowed({ADMIN, SUPERVISOR})
    public List<DrillRoll> rolls() {
        List<Profile> people = accounts.everyone();
        List<PracticeAnswer> answers = entities.createQuery(
                        "select a from PracticeAnswer a order by a.id", PracticeAnswer.class)
                .getResultList();
        return drills.all().stream()
                .map(drill -> DrillRoll.of(drill, people, answers))
                .toList();
    }

    private List<DrillProgress> unfinished(List<Drill> among) {
        List<PracticeAnswer> answers = among.isEmpty() ? List.of() : ownAnswers();
        return among.stream()
                .map(drill -> progress(drill, answers))
                .filter(it -> !it.left().isEmpty())
                .toList();
    }

    private DrillProgress progress(Drill drill, List<PracticeAnswer> answers) {
        List<PracticeCall> left = drill.offered().stream()
                .filter(call -> tries(answers, call.key()).stream().noneMatch(PracticeAnswer::correct))
                .toList();
        return new DrillProgress(drill, !drill.effectiveAt().isAfter(clock.instant()), left);
    }

    private List<ChangedClause> changedClauses(Offer offer) {
        Manual before = shelf.asOf(offer.drill().effectiveAt().minusNanos(1));
        Manual after = shelf.asOf(offer.drill().effectiveAt());
        return offer.call().clauses().stream()
                .map(clause -> {
                    Edition is = after.edition(clause.document()).orElseThrow();
                    Edition was = before.edition(clause.document()).orElseGet(is::blank);
                    return new ChangedClause(
                            clause,
                            new Comparison(catalogue)
                                    .between(was.only(clause.key()), is.only(clause.key()))
                                    .get(0));
                })
                .toList();
    }

    private Offer offer(String key) {
        return drills.all().stream()
                .flatMap(drill -> drill.offered().stream()
                        .filter(call -> call.key().equals(key))
                        .map(call -> new Offer(drill, call)))
                .findFirst()
                .orElseThrow(() -> new NotFound(
                        "This practice call is not on offer. A later revision may have changed its answer."));
    }

    private PracticeRules rules(Offer offer) {
        return new PracticeRules(manual(offer.drill()), offer.call(), fleet.units());
    }

    private Manual manual(Drill drill) {
        return DrillSchedule.rulesOf(shelf.history(), drill.effectiveAt(), clock.instant());
    }

    private List<PracticeAnswer> ownAnswers() {
        return entities.createQuery("select a from PracticeAnswer a where a.answeredBy = :caller", PracticeAnswer.class)
                .setParameter("caller", caller.name())
                .getResultList();
    }

    private static List<PracticeAnswer> tries(List<PracticeAnswer> answers, String key) {
        return answers.stream().filter(it -> it.callKey().equals(key)).toList();
    }
}
