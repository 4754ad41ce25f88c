package org.greenline.web.review;

import static java.util.Objects.requireNonNullElse;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.review.Period;
import org.greenline.review.impact.ImpactDesk;
import org.greenline.review.impact.Preview;
import org.greenline.schema.review.ImpactPreview.State;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.PageParameters;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.primefaces.component.datatable.DataTable;

/** The impact preview of {@code ?draft=7}, or the one kept with {@code ?document=G-3&revision=3}. */
@Named
@ViewScoped
public class ImpactPage implements Serializable {
    @Inject
    ImpactDesk desk;

    @Inject
    ProofRoom proofs;

    @Inject
    PageParameters parameters;

    @Inject
    ImpactCallList calls;

    @Inject
    Forms forms;

    @Inject
    transient Clock clock;

    private long id;
    private String from = "";
    private String to = "";
    private transient @Nullable Draft draft;
    private transient @Nullable Preview latest;
    private transient @Nullable Preview kept;

    public void load() {
        parameters.follow(() -> {
            id = parameters.has("document")
                    ? desk.idOf(parameters.text("document"), parameters.number("revision"))
                    : parameters.number("draft");
            read();
            Period period = latest == null ? Period.of(null, null, clock) : latest.period();
            from = period.firstDay(clock.getZone()).toString();
            to = period.lastDay(clock.getZone()).toString();
        });
    }

    public void start() {
        forms.attempt(() -> {
            desk.start(id, Period.of(from, to, clock));
            showCalls(null);
            read();
        });
    }

    public void cancel() {
        forms.attempt(() -> {
            desk.cancel(id);
            read();
        });
    }

    /** Reads only the progress until the run ends. */
    public void follow() {
        latest = desk.latest(id).orElse(null);
        if (!isRunning()) {
            forms.attempt(this::read);
            PrimeFaces.current().ajax().update("preview");
        }
    }

    /** Lists the calls of the difference at this place, or with a place below zero, all. */
    public void list(int place) {
        showCalls(place < 0 ? null : place);
        PrimeFaces.current().scrollTo("preview:affected");
    }

    public ImpactCallList getCalls() {
        return calls;
    }

    private void showCalls(@Nullable Integer only) {
        calls.show(id, only);
        ((DataTable) FacesContext.getCurrentInstance().getViewRoot().findComponent("preview:calls")).setFirst(0);
    }

    private void read() {
        calls.show(id, null);
        draft = proofs.draft(id);
        latest = desk.latest(id).orElse(null);
        kept = desk.kept(id).orElse(null);
    }

    public boolean isRunning() {
        return latest != null && latest.state() == State.RUNNING;
    }

    public @Nullable Draft getDraft() {
        return draft;
    }

    public @Nullable Preview getLatest() {
        return latest;
    }

    public @Nullable Preview getKept() {
        return kept;
    }

    public String getFrom() {
        return from;
    }

    public void setFrom(@Nullable String from) {
        this.from = requireNonNullElse(from, "");
    }

    public String getTo() {
        return to;
    }

    public void setTo(@Nullable String to) {
        this.to = requireNonNullElse(to, "");
    }
}
