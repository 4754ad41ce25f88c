package org.greenline.web.drafting;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventType;
import org.greenline.resources.rules.UnitKind;
import org.greenline.review.newtype.NewType;
import org.greenline.review.newtype.NewTypeDesk;
import org.greenline.review.newtype.NewTypeTrial;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.guidelines.RedirectWithMessage;
import org.jspecify.annotations.Nullable;

/** The guided form for a new event type. It is saved only as it was last tried, so its effect has been seen. */
@Named
@ViewScoped
public class NewTypePage implements Serializable {

    private static final int CARD_LINES = 4;

    /** One line of the run card. */
    public static class CardLine implements Serializable {
        private @Nullable Integer count;
        private String kind = "";

        public @Nullable Integer getCount() {
            return count;
        }

        public void setCount(@Nullable Integer count) {
            this.count = count;
        }

        public String getKind() {
            return kind;
        }

        public void setKind(@Nullable String kind) {
            this.kind = requireNonNullElse(kind, "");
        }
    }

    @Inject
    NewTypeDesk desk;

    @Inject
    PageParameters parameters;

    @Inject
    Forms forms;

    private final List<CardLine> lines =
            Stream.generate(CardLine::new).limit(CARD_LINES).toList();
    private String code = "";
    private String name = "";
    private String wording = "";
    private String words = "";
    private String calls = "";
    private String caseOf = "";
    private String basedOn = "";
    private List<String> givesWayTo = new ArrayList<>();
    private @Nullable NewType tried;
    private @Nullable NewTypeTrial trial;
    private transient @Nullable List<EventType> types;
    private transient @Nullable List<UnitKind> kinds;
    private long draft;

    /** Called outside {@link Forms}, so that another role gets no form. */
    public void load() {
        types = desk.types();
    }

    public void tryOut() {
        trial = null;
        tried = typed();
        forms.attempt(() -> trial = desk.tryOut(typed()));
    }

    public void giveWay() {
        giveWayTo(List.of(parameters.text("other")));
    }

    public void giveWayToGraver() {
        giveWayTo(
                trial == null
                        ? List.of()
                        : trial.graverLosers().stream()
                                .filter(type -> !type.equals(caseOf))
                                .toList());
    }

    private void giveWayTo(List<String> others) {
        givesWayTo =
                Stream.concat(givesWayTo.stream(), others.stream()).distinct().collect(toCollection(ArrayList::new));
        tryOut();
    }

    public @Nullable String save() {
        if (!typed().equals(tried)) {
            tryOut();
            forms.confirm("Not saved yet: the form has changed since it was tried. Look at the new result, then save.");
            return null;
        }
        return forms.attempt(() -> draft = desk.save(typed()))
                ? RedirectWithMessage.toDraft(
                        draft, "The new type is in joined drafts. Preview their impact, then send them for review.")
                : null;
    }

    private NewType typed() {
        List<NewType.Units> units = lines.stream()
                .map(line -> new NewType.Units(requireNonNullElse(line.count, line.kind.isEmpty() ? 0 : 1), line.kind))
                .toList();
        return new NewType(
                code,
                name,
                wording,
                words,
                calls,
                caseOf,
                givesWayTo.stream().sorted().toList(),
                basedOn,
                units);
    }

    public List<EventType> getTypes() {
        if (types == null) {
            types = desk.types();
        }
        return types;
    }

    public List<UnitKind> getKinds() {
        if (kinds == null) {
            kinds = desk.kinds();
        }
        return kinds;
    }

    public List<CardLine> getLines() {
        return lines;
    }

    public @Nullable NewTypeTrial getTrial() {
        return trial;
    }

    public String getCode() {
        return code;
    }

    public void setCode(@Nullable String code) {
        this.code = requireNonNullElse(code, "");
    }

    public String getName() {
        return name;
    }

    public void setName(@Nullable String name) {
        this.name = requireNonNullElse(name, "");
    }

    public String getWording() {
        return wording;
    }

    public void setWording(@Nullable String wording) {
        this.wording = requireNonNullElse(wording, "");
    }

    public String getWords() {
        return words;
    }

    public void setWords(@Nullable String words) {
        this.words = requireNonNullElse(words, "");
    }

    public String getCalls() {
        return calls;
    }

    public void setCalls(@Nullable String calls) {
        this.calls = requireNonNullElse(calls, "");
    }

    public String getCaseOf() {
        return caseOf;
    }

    public void setCaseOf(@Nullable String caseOf) {
        this.caseOf = requireNonNullElse(caseOf, "");
    }

    public String getBasedOn() {
        return basedOn;
    }

    public void setBasedOn(@Nullable String basedOn) {
        this.basedOn = requireNonNullElse(basedOn, "");
    }

    public List<String> getGivesWayTo() {
        return givesWayTo;
    }

    public void setGivesWayTo(@Nullable List<String> givesWayTo) {
        this.givesWayTo = requireNonNullElse(givesWayTo, new ArrayList<>());
    }
}
