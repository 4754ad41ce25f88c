package org.greenline.web.allcall;

import jakarta.enterprise.inject.Model;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import org.greenline.allcall.AllCallBoard;
import org.greenline.allcall.AllCallDesk;
import org.greenline.allcall.AllCallView;
import org.greenline.allcall.Ask;
import org.greenline.incidents.Board;
import org.greenline.incidents.IncidentView;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Refusal;
import org.greenline.web.console.ActAnswer;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.KeyedActs;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/** Sends the all-call of {@code ?incident=}, or expands that of {@code ?expand=}, after showing what would go. */
@Model
public class AllCallForm {
    private static final String UNTYPED = "…";

    @Inject
    AllCallDesk desk;

    @Inject
    AllCallBoard allCalls;

    @Inject
    Board board;

    @Inject
    KeyedActs acts;

    private @Nullable IncidentView incident;
    private @Nullable AllCallView call;
    private AllCallBoard.@Nullable Menu menu;
    private AllCallDesk.@Nullable Proposal proposal;
    private String hint = "";

    /** Leads on to the all-call instead when the incident has one, or when the one to expand has ended. */
    public @Nullable String load() {
        call = expanding() ? allCalls.allCall(ButtonParameters.number("expand")) : null;
        incident = board.incident(call == null ? ButtonParameters.number("incident") : call.incident());
        menu = allCalls.menu(incident.id());
        Long instead = call == null ? menu.standing() : call.standing() ? null : Long.valueOf(call.id());
        return instead == null ? null : "/all-call/all-call.xhtml?faces-redirect=true&id=" + instead;
    }

    /** The units show as soon as regions are chosen; the button waits for the rest. */
    public void propose() {
        String name = ButtonParameters.text("name");
        String site = ButtonParameters.text("site");
        try {
            Ask ask = ask(name.isBlank() ? UNTYPED : name);
            proposal = expanding()
                    ? desk.proposeExpansion(ButtonParameters.number("expand"), ask)
                    : desk.propose(
                            ButtonParameters.number("incident"),
                            ask,
                            ButtonParameters.text("event"),
                            staging(site.isBlank() ? UNTYPED : site));
            hint = name.isBlank()
                    ? "Give the name of who asked."
                    : site.isBlank() && !expanding() ? "Give the staging site." : "";
        } catch (Refusal e) {
            hint = String.valueOf(e.getMessage());
        }
        PrimeFaces.current().ajax().addCallbackParam("ready", hint.isEmpty());
    }

    public void send() {
        acts.once(() -> {
                    long id = broadcast(ask(ButtonParameters.text("name")));
                    return ActAnswer.done("All-call %d was paged.".formatted(id))
                            .with("sent", id);
                })
                .send();
    }

    private long broadcast(Ask ask) {
        if (!expanding()) {
            return desk.send(
                    ButtonParameters.number("incident"),
                    ask,
                    ButtonParameters.text("event"),
                    staging(ButtonParameters.text("site")));
        }
        long id = ButtonParameters.number("expand");
        desk.expand(id, ask, (int) ButtonParameters.number("seen"));
        return id;
    }

    private static boolean expanding() {
        return !ButtonParameters.text("expand").isEmpty();
    }

    private static Ask ask(String name) {
        String[] ticked = FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestParameterValuesMap()
                .getOrDefault("region", new String[0]);
        String needed = ButtonParameters.text("needed").strip();
        try {
            List<Integer> regions = Arrays.stream(ticked).map(Integer::valueOf).toList();
            return new Ask(
                    new Ask.RequestedBy(ButtonParameters.text("role"), name),
                    regions,
                    needed.isEmpty() ? null : Integer.valueOf(needed),
                    ButtonParameters.text("kind"));
        } catch (NumberFormatException e) {
            throw new BadInput("needed", "The number needed is a whole number.");
        }
    }

    private static Ask.Staging staging(String site) {
        return new Ask.Staging(
                site,
                ButtonParameters.text("address"),
                ButtonParameters.text("manager"),
                ButtonParameters.text("assistant"));
    }

    public @Nullable IncidentView getIncident() {
        return incident;
    }

    public @Nullable AllCallView getCall() {
        return call;
    }

    public AllCallBoard.@Nullable Menu getMenu() {
        return menu;
    }

    public AllCallDesk.@Nullable Proposal getProposal() {
        return proposal;
    }

    public String getHint() {
        return hint;
    }
}
