package org.greenline.web.drafting;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.guidelines.forms.KindOffer;
import org.greenline.guidelines.forms.PickField;
import org.greenline.guidelines.forms.PickLists;
import org.greenline.guidelines.forms.RuleList;
import org.greenline.guidelines.forms.RulePager;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.RuleWords;
import org.jspecify.annotations.Nullable;

/** The rules' side of the clause editor. Nothing here is stored until the clause is saved. */
@Named
@ViewScoped
public class RuleEditor implements Serializable {
    @Inject
    RuleWords words;

    @Inject
    Forms forms;

    @Inject
    DraftSurroundings surroundings;

    private long draft;
    /** Empty for a new clause. */
    private String key = "";

    private List<RuleText> stored = List.of();
    private RuleList list = new RuleList(stored);
    private final RulePager pager = new RulePager();

    public void begin(long draft, @Nullable ClauseText clause) {
        this.draft = draft;
        key = clause == null ? "" : clause.key();
        stored = clause == null ? List.of() : clause.rules();
        list = new RuleList(stored);
        find();
    }

    public void edit(int place) {
        forms.attempt(() -> list.edit(place, words.catalogue()));
    }

    public void add(String kind) {
        forms.attempt(() -> list.add(kind, words.catalogue()));
    }

    public void done() {
        if (list.close(pickLists())) {
            pager.turnTo(list.place(), list.rules(), words.catalogue());
        }
    }

    public void raise(int place) {
        list.raise(place);
        pager.turnTo(Math.max(0, place - 1), list.rules(), words.catalogue());
    }

    public void remove(int place) {
        list.remove(place);
        find();
    }

    public void putBack() {
        list.putBack();
        find();
    }

    public void find() {
        pager.find(list.rules(), words.catalogue());
    }

    public Optional<List<RuleText>> asTyped() {
        return list.form() == null ? Optional.of(list.rules()) : list.asTyped(pickLists());
    }

    /** Also brings the fields' notes up to date, so the page shows it before them. */
    public String getSentence() {
        return Objects.requireNonNull(list.form()).readBack(pickLists());
    }

    /** For the picker that is asking, whose attribute "picks" is its field. */
    public List<String> suggest(String typed) {
        UIComponent picker = UIComponent.getCurrentComponent(FacesContext.getCurrentInstance());
        PickField field =
                (PickField) Objects.requireNonNull(picker.getAttributes().get("picks"));
        return field.suggest(typed, pickLists());
    }

    /** A new clause is taken to follow the one with the key {@code after}. */
    public KindOffer offer(String after) {
        DraftClauses document = new DraftClauses(surroundings.clauses(draft));
        ClauseText clause = unsaved();
        List<ClauseText> clauses = (document.find(key).isPresent()
                        ? document.with(clause)
                        : document.inserting(clause, document.find(after).isPresent() ? after : ""))
                .clauses();
        return KindOffer.forClause(clauses.indexOf(clause), clauses, words.catalogue());
    }

    public RuleList getList() {
        return list;
    }

    public RulePager getPager() {
        return pager;
    }

    public boolean isUnsaved() {
        return !stored.equals(list.rules());
    }

    private PickLists pickLists() {
        return surroundings.pickLists(draft, unsaved());
    }

    /** At the deepest level, so that as a new clause it stands right after the one it follows. */
    private ClauseText unsaved() {
        return new ClauseText(key, "", Integer.MAX_VALUE, "", "", "", list.rules());
    }
}
