package org.greenline.guidelines.drafting;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualCheck;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.Standing;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;

/**
 * What a draft would leave amiss. The modules check it as part of each manual that it would be in: the one at its
 * effective time, and those that revisions already approved will make later.
 */
final class DraftCheck {
    private final RuleCatalogue catalogue;
    private final ManualHistory history;

    DraftCheck(RuleCatalogue catalogue, ManualHistory history) {
        this.catalogue = catalogue;
        this.history = history;
    }

    /** Faults first. A warning that the manual has without the draft too is left out, and so is another document's fault. */
    List<Finding> of(Edition draft) {
        Set<Finding> findings = new LinkedHashSet<>(ofForm(draft));
        if (findings.stream().noneMatch(Finding::blocking)) {
            for (Manual manual : history.from(draft.effectiveAt())) {
                List<Finding> without = ManualCheck.of(manual, catalogue);
                Set<String> known = without.stream().map(Finding::identity).collect(toSet());
                ManualCheck.of(manual.with(draft), catalogue).stream()
                        .filter(it -> it.blocking() ? !without.contains(it) : !known.contains(it.identity()))
                        .forEach(findings::add);
            }
        }
        return findings.stream()
                .sorted(Comparator.comparing(finding -> !finding.blocking()))
                .toList();
    }

    private List<Finding> ofForm(Edition draft) {
        List<Finding> findings = new ArrayList<>();
        if (draft.clauses().isEmpty()) {
            findings.add(Finding.fault("The draft has no clauses.", null));
        }
        for (ClauseText clause : draft.clauses()) {
            Citation citation = draft.cite(clause);
            for (RuleText rule : clause.rules()) {
                try {
                    catalogue.read(rule);
                } catch (BadInput e) {
                    findings.add(Finding.fault("A rule cannot be read: " + e.getMessage(), citation));
                }
            }
        }
        for (Edition other : history.editionsOf(draft.document())) {
            if (other.revision() < draft.revision()
                    && history.standing(other, draft.effectiveAt()) == Standing.APPROVED) {
                findings.add(Finding.warning(
                        "Revision " + other.revision() + " is approved for a later time. This one would overtake it,"
                                + " so it would never take effect.",
                        null));
            }
        }
        return findings;
    }
}
