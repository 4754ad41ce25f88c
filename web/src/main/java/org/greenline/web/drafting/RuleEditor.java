package org.greenline.web.drafting;

import static java.util.stream.Collectors.toSet;

import jakarta.faces.model.SelectItem;
import jakarta.faces.model.SelectItemGroup;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.guidelines.DisplayNames;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.forms.RuleList;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.RuleWords;

/** The rules' side of the clause editor. Nothing here is stored until the clause is saved. */
@Named
@ViewScoped
public class RuleEditor implements Serializable {
    @Inject
    RuleWords words;

    @Inject
    Forms forms;

    private List<RuleText> stored = List.of();
    private RuleList list = new RuleList(stored);
    private Set<String> kindsInDocument = Set.of();
    private String kind = "";

    public void begin(Edition document, List<RuleText> rules) {
        stored = rules;
        list = new RuleList(rules);
        kindsInDocument = document.clauses().stream()
                .flatMap(clause -> clause.rules().stream())
                .map(RuleText::kind)
                .collect(toSet());
    }

    public void edit(int place) {
        forms.attempt(() -> list.edit(place, words.catalogue()));
    }

    public void add() {
        forms.attempt(() -> list.add(kind, words.catalogue()));
    }

    public void done() {
        list.close(words.catalogue());
    }

    public Optional<List<RuleText>> asTyped() {
        return list.asTyped(words.catalogue());
    }

    public RuleList getList() {
        return list;
    }

    public boolean isUnsaved() {
        return !stored.equals(list.rules());
    }

    public List<SelectItemGroup> getKinds() {
        return Stream.of(group("Used in this document", true), group("Other kinds", false))
                .filter(group -> group.getSelectItems().length > 0)
                .toList();
    }

    private SelectItemGroup group(String label, boolean used) {
        SelectItem[] items = words.catalogue().kinds().stream()
                .map(RuleKind::name)
                .filter(name -> kindsInDocument.contains(name) == used)
                .sorted()
                .map(name -> new SelectItem(name, DisplayNames.of(name)))
                .toArray(SelectItem[]::new);
        return new SelectItemGroup(label, null, false, items);
    }

    public String getKind() {
        return kind;
    }

    public void setKind(String kind) {
        this.kind = kind;
    }
}
