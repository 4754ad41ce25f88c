package org.greenline.web.drafting;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.greenline.kernel.NotFound;
import org.greenline.review.Period;
import org.greenline.review.examples.ExampleDesk;
import org.greenline.review.examples.OverriddenCall;
import org.greenline.review.examples.OverrideReport;
import org.greenline.review.examples.OverrideReport.Pair;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.guidelines.RedirectWithMessage;
import org.jspecify.annotations.Nullable;

/** Where the advice was overridden in the period in the address, and the form that makes a worked example of a call. */
@Named
@ViewScoped
public class ExamplePage implements Serializable {
    @Inject
    ExampleDesk desk;

    @Inject
    PageParameters parameters;

    @Inject
    Forms forms;

    @Inject
    transient Clock clock;

    private String from = "";
    private String to = "";
    private transient @Nullable OverrideReport report;
    private transient @Nullable Pair pair;
    private @Nullable OverriddenCall call;
    private String words = "";

    public void load() {
        parameters.follow(() -> {
            from = parameters.text("from");
            to = parameters.text("to");
            Period period = period();
            from = period.firstDay(clock.getZone()).toString();
            to = period.lastDay(clock.getZone()).toString();
            report = desk.report(period());
            if (parameters.has("chosen")) {
                pair = report.pair(parameters.text("advised"), parameters.text("chosen"))
                        .orElseThrow(() -> new NotFound("The advice was not overridden that way in this period."));
            }
            if (parameters.has("incident")) {
                call = desk.overridden(parameters.number("incident"));
                words = call.words().rest();
            }
        });
    }

    public @Nullable String save() {
        List<ExampleDesk.Saved> saved = new ArrayList<>();
        if (!forms.attempt(() -> saved.add(desk.save(requireNonNull(call).incident(), words)))) {
            return null;
        }
        return RedirectWithMessage.toDraft(saved.get(0).draft(), outcomeOf(saved.get(0)));
    }

    static String outcomeOf(ExampleDesk.Saved example) {
        return example.brokenBy()
                .map(answer ->
                        "Example saved. The draft still advises " + answer + " for it, so change a rule before review.")
                .orElse("Example saved. It holds already.");
    }

    Period period() {
        return Period.of(from, to, clock);
    }

    public String getFrom() {
        return from;
    }

    public String getTo() {
        return to;
    }

    public @Nullable OverrideReport getReport() {
        return report;
    }

    public @Nullable Pair getPair() {
        return pair;
    }

    public @Nullable OverriddenCall getCall() {
        return call;
    }

    public String getWords() {
        return words;
    }

    public void setWords(String words) {
        this.words = words;
    }
}
