package org.greenline.web.drafting;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import jakarta.faces.model.SelectItem;
import jakarta.faces.model.SelectItemGroup;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.greenline.eventtypes.Meaning;
import org.greenline.eventtypes.NewWord;
import org.greenline.review.examples.ExampleDesk;
import org.greenline.review.examples.OverriddenCall;
import org.greenline.review.examples.OverrideReport.Pair;
import org.greenline.review.examples.WordTrial;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.guidelines.RedirectWithMessage;
import org.jspecify.annotations.Nullable;

/** The form that gives a word of overridden calls a meaning, tries it on the period's calls, and adds it to the draft. */
@Named
@ViewScoped
public class NewWordForm implements Serializable {
    private static final int EXAMPLES_OFFERED = 10;

    @Inject
    ExamplePage page;

    @Inject
    ExampleDesk desk;

    @Inject
    PageParameters parameters;

    @Inject
    Forms forms;

    private boolean open;
    private String phrase = "";
    private String fact = "";
    private String shortFor = "";
    private boolean keepsMeaning = true;
    private transient @Nullable List<SelectItem> meanings;
    private List<OverriddenCall> examples = List.of();
    private long incident;
    private String words = "";
    private String tried = "";
    private @Nullable WordTrial trial;

    public void load() {
        Pair pair = page.getPair();
        if (pair == null) {
            return;
        }
        parameters.follow(() -> {
            if (parameters.has("word")) {
                phrase = parameters.text("word").toLowerCase(Locale.ROOT);
                List<OverriddenCall> having = pair.calls().stream()
                        .filter(call ->
                                call.words().rest().toLowerCase(Locale.ROOT).contains(phrase))
                        .sorted(comparing(OverriddenCall::rightToday))
                        .toList();
                examples = having.stream().limit(EXAMPLES_OFFERED).toList();
                meanings =
                        grouped(desk.meanings(pair.chosen(), having.isEmpty() ? pair.calls() : having), pair.chosen());
                open = true;
            }
        });
    }

    public void factPicked() {
        shortFor = "";
        retry();
    }

    public void shorthandTyped() {
        if (!shortFor.isBlank()) {
            fact = "";
        }
        retry();
    }

    /** An empty form is no error yet. */
    public void retry() {
        trial = null;
        if (!fact.isEmpty() || !shortFor.isBlank()) {
            tryOut();
        }
    }

    public void tryOut() {
        trial = null;
        forms.attempt(() -> {
            trial = desk.tryOut(typed(), page.period());
            tried = typed().toString();
        });
    }

    public void examplePicked() {
        OverriddenCall call = getExample();
        words = call == null ? "" : call.words().rest();
    }

    /** Only what was shown is saved: a form that has changed since is tried again instead. */
    public @Nullable String save() {
        List<ExampleDesk.Saved> saved = new ArrayList<>();
        boolean withExample = getExample() != null;
        boolean done = forms.attempt(() -> {
            if (typed().toString().equals(ButtonParameters.text("shown"))) {
                saved.add(withExample ? desk.save(typed(), incident, words) : desk.save(typed()));
            }
        });
        if (saved.isEmpty()) {
            if (done) {
                tryOut();
            }
            return null;
        }
        return RedirectWithMessage.toDraft(
                saved.get(0).draft(),
                "“" + typed().phrase() + "” is in the draft."
                        + (withExample ? " " + ExamplePage.outcomeOf(saved.get(0)) : ""));
    }

    private NewWord typed() {
        return new NewWord(phrase, fact, shortFor, keepsMeaning);
    }

    private static List<SelectItem> grouped(List<Meaning> all, String chosen) {
        List<SelectItem> groups = new ArrayList<>();
        for (Meaning.Bearing bearing : Meaning.Bearing.values()) {
            SelectItem[] items = all.stream()
                    .filter(it -> it.bearing() == bearing)
                    .map(it -> new SelectItem(it.fact(), it.fact() + " — " + String.join(", ", it.saidAs())))
                    .toArray(SelectItem[]::new);
            String label = switch (bearing) {
                case DECIDES -> "Gives " + chosen + " on these calls";
                case CONTRIBUTES -> "Counts toward " + chosen;
                case NONE -> "Other facts";
            };
            if (items.length > 0) {
                groups.add(new SelectItemGroup(label, null, false, items));
            }
        }
        return groups;
    }

    public boolean isOpen() {
        return open;
    }

    public @Nullable List<SelectItem> getMeanings() {
        return meanings;
    }

    public List<OverriddenCall> getExamples() {
        return examples;
    }

    public @Nullable OverriddenCall getExample() {
        return examples.stream()
                .filter(it -> it.incident() == incident)
                .findFirst()
                .orElse(null);
    }

    public @Nullable WordTrial getTrial() {
        return trial;
    }

    /** The button sends this back, since a click can be on its way while a later trial runs. */
    public String getTried() {
        return tried;
    }

    public String getPhrase() {
        return phrase;
    }

    public void setPhrase(@Nullable String phrase) {
        this.phrase = requireNonNullElse(phrase, "");
    }

    public String getFact() {
        return fact;
    }

    public void setFact(@Nullable String fact) {
        this.fact = requireNonNullElse(fact, "");
    }

    public String getShortFor() {
        return shortFor;
    }

    public void setShortFor(@Nullable String shortFor) {
        this.shortFor = requireNonNullElse(shortFor, "");
    }

    public boolean isKeepsMeaning() {
        return keepsMeaning;
    }

    public void setKeepsMeaning(boolean keepsMeaning) {
        this.keepsMeaning = keepsMeaning;
    }

    public long getIncident() {
        return incident;
    }

    public void setIncident(long incident) {
        this.incident = incident;
    }

    public String getWords() {
        return words;
    }

    public void setWords(@Nullable String words) {
        this.words = requireNonNullElse(words, "");
    }
}
