package org.greenline.guidelines.forms;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/** A clause's rules while it is being edited, with at most one of them open in its form. */
public final class RuleList implements Serializable {
    private record Removal(int place, RuleText rule) implements Serializable {}

    private final List<RuleText> rules;
    private final List<Removal> removals = new ArrayList<>();
    private @Nullable RuleForm form;
    private int open;
    private String error = "";

    public RuleList(List<RuleText> rules) {
        this.rules = new ArrayList<>(rules);
    }

    public List<RuleText> rules() {
        return List.copyOf(rules);
    }

    public @Nullable RuleForm form() {
        return form;
    }

    /** The place of the rule that is open, or was last. */
    public int place() {
        return open;
    }

    /** The rule that {@link #putBack} would bring back. */
    public @Nullable RuleText lastRemoved() {
        return removals.isEmpty() ? null : removals.get(removals.size() - 1).rule();
    }

    /** Why the open rule was refused as a whole. */
    public String error() {
        return error;
    }

    public void edit(int place, RuleCatalogue catalogue) {
        RuleText rule = rules.get(place);
        open(place, RuleForm.of(catalogue.kind(rule.kind()), rule));
    }

    public void add(String kind, RuleCatalogue catalogue) {
        open(rules.size(), RuleForm.blank(catalogue.kind(kind)));
    }

    public void remove(int place) {
        removals.add(new Removal(place, rules.remove(place)));
    }

    public void putBack() {
        if (!removals.isEmpty()) {
            Removal last = removals.remove(removals.size() - 1);
            rules.add(Math.min(last.place(), rules.size()), last.rule());
        }
    }

    public void raise(int place) {
        if (place > 0) {
            Collections.swap(rules, place, place - 1);
        }
    }

    public void cancel() {
        form = null;
    }

    /** Takes the open form, if any, into the list. When it is faulty it stays open with its errors, and this is false. */
    public boolean close(PickLists lists) {
        Optional<List<RuleText>> closed = asTyped(lists);
        closed.ifPresent(typed -> {
            rules.clear();
            rules.addAll(typed);
            form = null;
        });
        return closed.isPresent();
    }

    /** The rules with the open form's among them; empty when that is faulty. */
    public Optional<List<RuleText>> asTyped(PickLists lists) {
        error = "";
        if (form == null) {
            return Optional.of(rules());
        }
        form.lookUp(lists);
        try {
            return form.filledIn().map(typed -> with(typed, lists.catalogue()));
        } catch (BadInput e) {
            error = String.valueOf(e.getMessage());
            return Optional.empty();
        }
    }

    private List<RuleText> with(RuleText typed, RuleCatalogue catalogue) {
        Rule rule = catalogue.read(typed);
        List<RuleText> changed = new ArrayList<>(rules);
        if (open == rules.size()) {
            changed.add(typed);
        } else if (!catalogue.readable(rules.get(open)).equals(Optional.of(rule))) {
            // A rule that was only looked at keeps its stored text, so that saving it voids no signature.
            changed.set(open, typed);
        }
        return changed;
    }

    private void open(int place, RuleForm opened) {
        open = place;
        form = opened;
        error = "";
    }
}
