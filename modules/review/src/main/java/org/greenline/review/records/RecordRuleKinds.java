package org.greenline.review.records;

import static org.greenline.guidelines.Finding.fault;
import static org.greenline.guidelines.Finding.warning;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.radio.IdentifierDecoder;

/** The rules that the printed forms keep in the manual, and their check. */
@ApplicationScoped
public class RecordRuleKinds implements RuleKinds {
    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(HomeState.KIND, ResourceCategory.KIND);
    }

    @Override
    public List<Finding> check(Manual manual) {
        List<Finding> findings = new ArrayList<>();
        Set<String> agencies = new HashSet<>();
        for (Cited<HomeState> rule : manual.rules(HomeState.KIND)) {
            String agency = rule.rule().agency();
            String whose = agency == null ? "other agencies" : agency.toUpperCase(Locale.ROOT);
            if (!agencies.add(whose)) {
                findings.add(fault("There are two home states for " + whose + ".", rule.citation()));
            }
            if (agency != null && !IdentifierDecoder.of(manual).hasOwner(agency)) {
                findings.add(warning("The manual lists no agency with the code " + agency + ".", rule.citation()));
            }
        }
        Set<String> kinds = new HashSet<>();
        for (Cited<ResourceCategory> rule : manual.rules(ResourceCategory.KIND)) {
            for (String kind : rule.rule().kinds()) {
                if (!kinds.add(kind)) {
                    findings.add(fault(kind + " is given two categories.", rule.citation()));
                } else if (!UnitKinds.of(manual).has(kind)) {
                    findings.add(warning("The manual lists no kind of unit " + kind + ".", rule.citation()));
                }
            }
        }
        return findings;
    }
}
