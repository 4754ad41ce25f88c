package org.greenline.guidelines.drafting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.Standing;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;

/**
 * What a draft would leave amiss. The modules check it as part of each manual that it would be in: the one at its
 * effective time, and those that revisions already approved will make later.
 */
final class DraftCheck {
    private static final Logger LOG = Logger.getLogger(DraftCheck.class.getName());

    private final RuleCatalogue catalogue;
    private final ManualHistory history;

    DraftCheck(RuleCatalogue catalogue, ManualHistory history) {
        this.catalogue = catalogue;
        this.history = history;
    }

    /** Faults first. What is amiss in other documents with or without the draft is left out. */
    List<Finding> of(Edition draft) {
        Set<Finding> findings = new LinkedHashSet<>(ofForm(draft));
        if (findings.stream().noneMatch(Finding::blocking)) {
            for (Manual manual : history.from(draft.effectiveAt())) {
                List<Finding> withDraft = ofRules(manual.with(draft));
                List<Finding> without = withDraft.isEmpty() ? List.of() : ofRules(manual);
                withDraft.stream().filter(finding -> !without.contains(finding)).forEach(findings::add);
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
        Set<String> numbers = new HashSet<>();
        for (ClauseText clause : draft.clauses()) {
            Citation citation = draft.cite(clause);
            // In outline numbering, 1. or A. recurs under each parent.
            boolean unique = clause.depth() == 0 || clause.number().matches(".+\\..+");
            if (unique && !numbers.add(clause.number())) {
                findings.add(Finding.warning("Another clause is numbered " + clause.number() + " too.", citation));
            }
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

    private List<Finding> ofRules(Manual manual) {
        return manual.compiled(Checked.class, this::check).findings();
    }

    private record Checked(List<Finding> findings) {}

    /** Rules that make a module fail here would make it fail on the next call, so that is a fault too. */
    private Checked check(Manual manual) {
        List<Finding> findings = new ArrayList<>();
        for (RuleKinds module : catalogue.modules()) {
            try {
                findings.addAll(module.check(manual));
            } catch (RuntimeException e) {
                LOG.log(Level.INFO, "The rules of a draft do not compile", e);
                findings.add(Finding.fault("The rules cannot be put to work: " + e.getMessage(), null));
            }
        }
        return new Checked(findings);
    }
}
