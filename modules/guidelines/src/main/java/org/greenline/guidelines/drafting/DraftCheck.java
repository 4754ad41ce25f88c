package org.greenline.guidelines.drafting;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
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
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;

/**
 * What the drafts of one change would leave amiss. The modules check them as part of each manual that they would be in: the one at their
 * effective time, and those that revisions already approved will make later.
 */
final class DraftCheck {
    private final RuleCatalogue catalogue;
    private final ManualHistory history;

    DraftCheck(RuleCatalogue catalogue, ManualHistory history) {
        this.catalogue = catalogue;
        this.history = history;
    }

    /**
     * Faults first. What the manual has without the drafts too is left out, so that an old fault holds up no other work.
     *
     * @param drafted the manual with the drafts at their effective time, which the caller may have compiled already
     */
    List<Finding> of(List<Edition> drafts, Manual drafted) {
        Set<Finding> findings = new LinkedHashSet<>();
        drafts.forEach(draft -> findings.addAll(ofForm(draft)));
        if (findings.stream().noneMatch(Finding::blocking)) {
            List<Manual> manuals = manualsFrom(drafts.get(0).effectiveAt());
            findings.addAll(introduced(manuals.get(0), drafted));
            manuals.stream().skip(1).forEach(later -> findings.addAll(introduced(later, later.withAll(drafts))));
            findings.addAll(ofChange(manuals.get(0), drafted, drafts));
        }
        return findings.stream().sorted(Finding.FAULTS_FIRST).toList();
    }

    /** A check is slow, so a later manual that differs only in documents with no rules is left out. */
    private List<Manual> manualsFrom(Instant effective) {
        Set<List<Edition>> seen = new HashSet<>();
        return history.from(effective).stream()
                .filter(manual -> seen.add(manual.editionsWithRules()))
                .toList();
    }

    private List<Finding> introduced(Manual published, Manual drafted) {
        return ManualCheck.of(drafted, catalogue).stream()
                .filter(ManualCheck.absentFrom(published, catalogue))
                .toList();
    }

    private List<Finding> ofChange(Manual published, Manual drafted, List<Edition> drafts) {
        List<Finding> findings = new ArrayList<>();
        for (RuleKinds module : catalogue.modules()) {
            try {
                findings.addAll(module.checkChange(published, drafted));
            } catch (RuntimeException e) {
                findings.add(Finding.fault("The rules cannot be used: " + e.getMessage(), null));
            }
        }
        findings.addAll(new WordingCheck(published, drafted, catalogue).of(drafts));
        return findings;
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
        return findings;
    }
}
