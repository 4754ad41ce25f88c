package org.greenline.web.allcall;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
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
import org.greenline.web.console.KeyedActs;
import org.greenline.web.incidents.Parameters;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/** Sends the all-call of {@code ?incident=}, or expands that of {@code ?expand=}, after showing what would go. */
@Named
@RequestScoped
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
        call = expanding() ? allCalls.allCall(Parameters.number("expand")) : null;
        incident = board.incident(call == null ? Parameters.number("incident") : call.incident());
        menu = allCalls.menu(incident.id());
        Long instead = call == null ? menu.standing() : call.standing() ? null : Long.valueOf(call.id());
        return instead == null ? null : "/all-call/all-call.xhtml?faces-redirect=true&id=" + instead;
    }

    /** The units show as soon as regions are chosen; the button waits for the rest. */
    public void propose() {
        String name = Parameters.text("name");
        String site = Parameters.text("site");
        try {
            Ask ask = ask(name.isBlank() ? UNTYPED : name);
            proposal = expanding()
                    ? desk.proposeExpansion(Parameters.number("expand"), ask)
                    : desk.propose(
                            Parameters.number("incident"),
                            ask,
                            Parameters.text("event"),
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
                    long id = broadcast(ask(Parameters.text("name")));
                    return ActAnswer.done("All-call %d was paged.".formatted(id))
                            .with("sent", id);
                })
                .send();
    }

    private long broadcast(Ask ask) {
        if (!expanding()) {
            return desk.send(
                    Parameters.number("incident"), ask, Parameters.text("event"), staging(Parameters.text("site")));
        }
        long id = Parameters.number("expand");
        desk.expand(id, ask, (int) Parameters.number("seen"));
        return id;
    }

    private static boolean expanding() {
        return !Parameters.text("expand").isEmpty();
    }

    private static Ask ask(String name) {
        String[] ticked = FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestParameterValuesMap()
                .getOrDefault("region", new String[0]);
        String needed = Parameters.text("needed").strip();
        try {
            List<Integer> regions = Arrays.stream(ticked).map(Integer::valueOf).toList();
            return new Ask(
                    new Ask.RequestedBy(Parameters.text("role"), name),
                    regions,
                    needed.isEmpty() ? null : Integer.valueOf(needed),
                    Parameters.text("kind"));
        } catch (NumberFormatException e) {
            throw new BadInput("needed", "The number needed is a whole number.");
        }
    }

    private static Ask.Staging staging(String site) {
        return new Ask.Staging(
                site, Parameters.text("address"), Parameters.text("manager"), Parameters.text("assistant"));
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
