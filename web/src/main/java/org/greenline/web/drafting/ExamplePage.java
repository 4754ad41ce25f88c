package org.greenline.web.drafting;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.greenline.kernel.NotFound;
import org.greenline.review.examples.ExampleDesk;
import org.greenline.review.examples.OverriddenCall;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.guidelines.RedirectWithMessage;
import org.jspecify.annotations.Nullable;

/** The overridden calls, and the form that makes a worked example of one. */
@Named
@ViewScoped
public class ExamplePage implements Serializable {

    @Inject
    ExampleDesk desk;

    @Inject
    PageParameters parameters;

    @Inject
    Forms forms;

    private transient @Nullable List<OverriddenCall> calls;
    private @Nullable OverriddenCall call;
    private String words = "";

    public void load() {
        calls = desk.overridden();
        parameters.follow(() -> {
            if (parameters.has("incident")) {
                int incident = parameters.number("incident");
                call = desk.overridden(incident)
                        .orElseThrow(() -> new NotFound("The advice was not overridden on #" + incident + "."));
                words = call.words().rest();
            }
        });
    }

    public @Nullable String save() {
        List<ExampleDesk.Saved> saved = new ArrayList<>();
        if (!forms.attempt(() -> saved.add(desk.save(requireNonNull(call).incident(), words)))) {
            return null;
        }
        return RedirectWithMessage.toDraft(
                saved.get(0).draft(),
                saved.get(0)
                        .brokenBy()
                        .map(answer -> "Example saved. The draft still advises " + answer
                                + " for it, so change a rule before review.")
                        .orElse("Example saved. It holds already."));
    }

    public List<OverriddenCall> getCalls() {
        if (calls == null) {
            calls = desk.overridden();
        }
        return calls;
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
