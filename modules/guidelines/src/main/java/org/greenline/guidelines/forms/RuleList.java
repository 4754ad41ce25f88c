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
    private final List<RuleText> rules;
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

    /** The open rule as it stood when it was opened; none for a new one. */
    public @Nullable RuleText opened() {
        return form != null && open < rules.size() ? rules.get(open) : null;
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
        rules.remove(place);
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
    public boolean close(RuleCatalogue catalogue) {
        Optional<List<RuleText>> closed = asTyped(catalogue);
        closed.ifPresent(typed -> {
            rules.clear();
            rules.addAll(typed);
            form = null;
        });
        return closed.isPresent();
    }

    /** The rules with the open form's among them; empty when that is faulty. */
    public Optional<List<RuleText>> asTyped(RuleCatalogue catalogue) {
        error = "";
        if (form == null) {
            return Optional.of(rules());
        }
        try {
            return form.filledIn().map(typed -> with(typed, catalogue));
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
