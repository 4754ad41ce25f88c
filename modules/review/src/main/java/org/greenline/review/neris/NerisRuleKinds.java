package org.greenline.review.neris;

import static org.greenline.guidelines.Finding.fault;
import static org.greenline.guidelines.Finding.warning;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.greenline.resources.radio.IdentifierDecoder;

/** The rules that the export keeps in the manual, and their check. */
@ApplicationScoped
public class NerisRuleKinds implements RuleKinds {
    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(NerisType.KIND, NerisDepartment.KIND);
    }

    @Override
    public List<Finding> check(Manual manual) {
        List<Finding> findings = new ArrayList<>(departments(manual));
        Set<EventCode> mapped = new HashSet<>();
        for (Cited<NerisType> rule : manual.rules(NerisType.KIND)) {
            rule.rule().types().stream()
                    .filter(type -> !mapped.add(type))
                    .forEach(type -> findings.add(fault(type + " is given two NERIS types.", rule.citation())));
            amiss(rule.rule()).ifPresent(message -> findings.add(warning(message, rule.citation())));
        }
        // A centre that maps nothing does not report to NERIS.
        EventCatalogue.of(manual).all().stream()
                .filter(type -> !mapped.isEmpty() && !mapped.contains(type.code()))
                .filter(type -> !type.unused() && !type.trackingOnly())
                .forEach(type -> findings.add(
                        warning(type.code() + " has no NERIS type, so it is exported without one.", type.citation())));
        return findings;
    }

    private static Optional<String> amiss(NerisType type) {
        String mapped = "%s, for %s,".formatted(type.levels(" > "), Phrasing.allOf(type.types()));
        if (!type.known()) {
            return Optional.of(mapped + " is not a NERIS type, so the API is sent UNDETERMINED.");
        }
        return type.whole() || type.leftUndetermined()
                ? Optional.empty()
                : Optional.of(mapped + " is not a whole NERIS type, so the API is sent UNDETERMINED."
                        + " Give all its levels, or mark it as undetermined.");
    }

    private static List<Finding> departments(Manual manual) {
        List<Finding> findings = new ArrayList<>();
        Set<String> areas = new HashSet<>();
        for (Cited<NerisDepartment> rule : manual.rules(NerisDepartment.KIND)) {
            String agency = rule.rule().agency();
            String area = agency == null ? "other areas" : agency.toUpperCase(Locale.ROOT);
            if (!areas.add(area)) {
                findings.add(fault("There are two NERIS ids for " + area + ".", rule.citation()));
            }
            if (!rule.rule().isFireDepartment()) {
                findings.add(warning(
                        rule.rule().nerisId() + " is not a fire department's id, which is FD and eight digits."
                                + " NERIS would refuse its incidents.",
                        rule.citation()));
            }
            if (agency != null && !IdentifierDecoder.of(manual).hasOwner(agency)) {
                findings.add(warning("The manual lists no agency with the code " + agency + ".", rule.citation()));
            }
        }
        return findings;
    }
}
