package org.greenline.web.incidents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.net.URLDecoder;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import org.greenline.eventtypes.EventType;
import org.greenline.incidents.Assessment;
import org.greenline.incidents.Board;
import org.greenline.incidents.Call;
import org.greenline.incidents.CallDesk;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.CommandLine;
import org.greenline.incidents.priorities.Priority;
import org.greenline.kernel.Conflict;
import org.greenline.schema.incidents.ReportingParty;
import org.greenline.training.PracticeCall;
import org.greenline.training.PracticeView;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.console.ShownManual;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.training.PracticeForm;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/**
 * From the caller's words to dispatch. The browser holds the whole call and sends it with every request, so nothing is
 * lost when the server restarts in the middle of one. A request that names a practice call never reaches the call desk.
 */
@Model
public class CallForm {

    @Inject
    CallDesk desk;

    @Inject
    CommandLine commandLine;

    @Inject
    PracticeForm practice;

    @Inject
    PageParameters parameters;

    @Inject
    Board board;

    @Inject
    Forms forms;

    @Inject
    ShownManual shownManual;

    @Inject
    Clock clock;

    private String narrative = "";
    private String location = "";
    private String eventType = "";
    private String units = "";
    private String sra = "";
    private String callerName = "";
    private String callerPhone = "";
    private String ends = "";
    private String answers = "";
    private String heldBack = "";
    private String submission = "";
    private @Nullable Assessment assessment;

    /** Called outside {@link Forms}, so that a role that takes no calls gets no form. */
    public void start() {
        if (practice.isOn()) {
            parameters.follow(() -> {
                PracticeCall given = assessPractice();
                narrative = given.narrative();
                location = given.location();
            });
        } else {
            assessment = desk.assess(call());
        }
    }

    private PracticeCall assessPractice() {
        PracticeView view = practice.assess(call());
        assessment = view.assessment();
        return view.call();
    }

    public void advise() {
        forms.attempt(practice.isOn() ? this::assessPractice : this::start);
    }

    public void dispatch() {
        Turnout turnout = turnout();
        if (practice.isOn()) {
            forms.attempt(() -> practice.answer(call(), turnout));
            advise();
        } else {
            submit(() -> desk.take(call(), turnout, submission));
        }
    }

    private Turnout turnout() {
        return new Turnout(true, Set.copyOf(List.of(heldBack.split(",", -1))), commandLine.unitsIn(units));
    }

    public void addToIncident() {
        submit(() -> desk.addTo(ButtonParameters.number("incident"), call(), commandLine.unitsIn(units), submission));
    }

    private void submit(LongSupplier command) {
        forms.attempt(() -> {
            if (practice.isOn()) {
                throw new Conflict("A practice call cannot be added to an incident. For a real call, press Alt+N.");
            }
            shownManual.requireStillInForce();
            long id = markingConflict(command);
            PrimeFaces.current().ajax().addCallbackParam("incident", id);
            forms.confirm(confirmation(board.incident(id)));
        });
    }

    /** Bad input may be refused before the submission is looked up, so it proves nothing about an earlier try. */
    private static long markingConflict(LongSupplier command) {
        try {
            return command.getAsLong();
        } catch (Conflict e) {
            PrimeFaces.current().ajax().addCallbackParam("conflict", true);
            throw e;
        }
    }

    /** What Enter would do. */
    public String getVerb() {
        EventType type = assessment == null ? null : assessment.type();
        if (practice.isOn()) {
            return type == null ? "Practice: answer" : "Practice: answer " + type.code();
        }
        if (assessment == null || type == null) {
            return "Dispatch";
        }
        if (assessment.upgrades() != null) {
            return "Upgrade #%d to %s".formatted(assessment.upgrades(), type.code());
        }
        Turnout turnout = turnout();
        boolean sends = !turnout.named().isEmpty()
                || assessment.recommendation().units().stream()
                        .anyMatch(pick -> !turnout.heldBack()
                                .contains(pick.unit().designator().text()));
        return (sends ? "Dispatch " : "Open ") + type.code();
    }

    /** Stands on the form while the incident's page is on its way. */
    private static String confirmation(IncidentView incident) {
        String units =
                incident.units().stream().map(unit -> unit.designator().text()).collect(joining(", "));
        return "Call recorded on #%d %s. Units: %s."
                .formatted(incident.id(), incident.eventType(), units.isEmpty() ? "none" : units);
    }

    private Call call() {
        Map<String, String> chosen = new HashMap<>();
        for (String pair : answers.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                chosen.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
            }
        }
        Whereabouts whereabouts = new Whereabouts(location, null, sra.isEmpty() ? null : Boolean.valueOf(sra));
        // The browser sends how long the call has taken, since its clock may not be ours.
        String millis = ButtonParameters.text("elapsed");
        return Call.of(narrative, whereabouts, chosen, Suggestions.code(eventType))
                .from(ReportingParty.of(callerName, callerPhone))
                .withPriority(chosenLevel())
                .ending(ends)
                .answered(millis.matches("\\d{1,10}") ? clock.instant().minusMillis(Long.parseLong(millis)) : null);
    }

    private static @Nullable Integer chosenLevel() {
        String level = ButtonParameters.text("priority");
        return level.matches("\\d{1,9}") ? Integer.valueOf(level) : null;
    }

    /** The call taker's choice, else the manual's. A call that joins an incident cannot lower its priority. */
    public @Nullable Priority getPriority() {
        Priority advised = assessment == null ? null : assessment.priority();
        Integer chosen = chosenLevel();
        if (assessment == null || advised == null || chosen == null) {
            return advised;
        }
        int level = assessment.upgrades() == null ? chosen : Math.min(chosen, advised.level());
        return level == advised.level()
                ? advised
                : getPriorities().stream()
                        .filter(it -> it.level() == level)
                        .findFirst()
                        .orElse(advised);
    }

    public @Nullable Assessment getAssessment() {
        return assessment;
    }

    public List<Priority> getPriorities() {
        return board.priorities();
    }

    public String getNarrative() {
        return narrative;
    }

    public void setNarrative(@Nullable String narrative) {
        this.narrative = requireNonNullElse(narrative, "");
    }

    public String getLocation() {
        return location;
    }

    public void setLocation(@Nullable String location) {
        this.location = requireNonNullElse(location, "");
    }

    public String getEventType() {
        return eventType;
    }

    public void setEventType(@Nullable String eventType) {
        this.eventType = requireNonNullElse(eventType, "");
    }

    public String getUnits() {
        return units;
    }

    public void setUnits(@Nullable String units) {
        this.units = requireNonNullElse(units, "");
    }

    public String getSra() {
        return sra;
    }

    public void setSra(@Nullable String sra) {
        this.sra = requireNonNullElse(sra, "");
    }

    public String getCallerName() {
        return callerName;
    }

    public void setCallerName(@Nullable String callerName) {
        this.callerName = requireNonNullElse(callerName, "");
    }

    public String getCallerPhone() {
        return callerPhone;
    }

    public void setCallerPhone(@Nullable String callerPhone) {
        this.callerPhone = requireNonNullElse(callerPhone, "");
    }

    public String getEnds() {
        return ends;
    }

    public void setEnds(@Nullable String ends) {
        this.ends = requireNonNullElse(ends, "");
    }

    public String getAnswers() {
        return answers;
    }

    public void setAnswers(@Nullable String answers) {
        this.answers = requireNonNullElse(answers, "");
    }

    public String getHeldBack() {
        return heldBack;
    }

    public void setHeldBack(@Nullable String heldBack) {
        this.heldBack = requireNonNullElse(heldBack, "");
    }

    public String getSubmission() {
        return submission;
    }

    public void setSubmission(@Nullable String submission) {
        this.submission = requireNonNullElse(submission, "");
    }
}
