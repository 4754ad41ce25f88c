package org.greenline.guidelines.drafting;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** Finds clauses whose rules a change alters under wording that it leaves, so that the two may no longer agree. */
final class WordingCheck {

    static final String MAY_DISAGREE = "Its rules change, but its wording does not. Check that the two still agree.";

    private final Manual published;
    private final Manual drafted;
    private final RuleCatalogue catalogue;

    WordingCheck(Manual published, Manual drafted, RuleCatalogue catalogue) {
        this.published = published;
        this.drafted = drafted;
        this.catalogue = catalogue;
    }

    /** A new type joins many lists at once. Those clauses get one finding together, so that they hide no other. */
    List<Finding> of(List<Edition> drafts) {
        List<Citation> changed = drafts.stream()
                .flatMap(draft -> draft.clauses().stream()
                        .filter(clause -> rulesChangeAlone(draft.cite(clause), clause))
                        .map(draft::cite))
                .toList();
        Set<String> newTypes = changed.isEmpty() ? Set.of() : newTypes();
        List<Finding> findings = new ArrayList<>();
        List<String> listing = new ArrayList<>();
        for (Citation where : changed) {
            if (rulesChangeAlone(
                    where, unlisting(newTypes, drafted.clause(where).orElseThrow()))) {
                findings.add(Finding.warning(MAY_DISAGREE, where));
            } else {
                listing.add(where.label());
            }
        }
        if (!listing.isEmpty()) {
            findings.add(Finding.warning(
                    "A new type joins the lists of types in " + String.join(", ", listing)
                            + ". Nothing else changes there, so the wording can stay unless it lists the types too.",
                    null));
        }
        return findings;
    }

    private boolean rulesChangeAlone(Citation where, ClauseText clause) {
        return published
                .clause(where)
                .filter(old -> !old.rules().equals(clause.rules()))
                .filter(old -> new Comparison(catalogue).between(old, clause).rulesChangedAlone())
                .isPresent();
    }

    /** None if a manual's rules cannot be read, which is a fault already. */
    private Set<String> newTypes() {
        try {
            Set<String> codes = codesIn(drafted);
            codes.removeAll(codesIn(published));
            return codes;
        } catch (IllegalStateException unreadable) {
            return Set.of();
        }
    }

    private Set<String> codesIn(Manual manual) {
        return catalogue.named(manual, EventCode.class).stream()
                .map(code -> code.rule().text())
                .collect(toCollection(HashSet::new));
    }

    private static ClauseText unlisting(Set<String> codes, ClauseText clause) {
        return clause.with(clause.rules().stream()
                .map(rule -> {
                    JsonNode fields = DataFormat.JSON.readTree(rule.json());
                    for (JsonNode field : fields) {
                        if (field instanceof ArrayNode items) {
                            items.removeIf(item -> item.isString() && codes.contains(item.asString()));
                        }
                    }
                    return new RuleText(rule.kind(), fields.toString());
                })
                .toList());
    }
}
