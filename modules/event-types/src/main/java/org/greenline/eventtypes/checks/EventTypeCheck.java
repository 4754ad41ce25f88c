package org.greenline.eventtypes.checks;

import static org.greenline.guidelines.Finding.fault;
import static org.greenline.guidelines.Finding.warning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.reading.CallReader;
import org.greenline.eventtypes.rules.Attribution;
import org.greenline.eventtypes.rules.Conditional;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.Denial;
import org.greenline.eventtypes.rules.Inference;
import org.greenline.eventtypes.rules.Limit;
import org.greenline.eventtypes.rules.Pairing;
import org.greenline.eventtypes.rules.QuestionRule;
import org.greenline.eventtypes.rules.Signs;
import org.greenline.eventtypes.rules.SignsLead;
import org.greenline.eventtypes.rules.UnitOfMeasure;
import org.greenline.eventtypes.rules.Warning;
import org.greenline.eventtypes.rules.Words;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.Citation;

/** Finds event-type rules that contradict each other or can never apply. */
final class EventTypeCheck {
    private final Manual manual;
    private final EventCatalogue catalogue;
    private final List<Finding> findings = new ArrayList<>();

    private EventTypeCheck(Manual manual) {
        this.manual = manual;
        catalogue = EventCatalogue.of(manual);
    }

    static List<Finding> of(Manual manual, RuleCatalogue rules) {
        EventTypeCheck check = new EventTypeCheck(manual);
        check.types();
        check.findings.addAll(LimitCheck.of(manual));
        check.findings.addAll(TypeNameCheck.of(manual, rules));
        check.findings.addAll(CircleCheck.of(manual));
        check.questions();
        check.signs();
        Set<String> established = check.facts();
        check.findings.addAll(CriteriaCheck.of(manual, established));
        // Throws if the rules do not compile.
        Advisor.of(manual).advise("", Map.of(), false);
        return check.findings;
    }

    private void types() {
        if (catalogue.all().isEmpty()) {
            findings.add(fault("The manual would have no event type, so no call could be taken.", null));
        }
        for (EventType type : catalogue.all()) {
            catalogue
                    .find(type.code().text())
                    .filter(first -> !first.equals(type))
                    .ifPresent(first -> findings.add(fault(
                            "The code " + type.code() + " is taken, in "
                                    + first.citation().label() + ".",
                            type.citation())));
        }
    }

    private void signs() {
        CallReader reader = CallReader.of(manual);
        for (Cited<Signs> signs : manual.rules(Signs.KIND)) {
            signs.rule().words().stream()
                    .filter(word -> reader.stemsOf(word).isEmpty())
                    .forEach(word -> findings.add(warning(
                            "“%s” is skipped in every call, so it is never a sign of %s."
                                    .formatted(word, signs.rule().type()),
                            signs.citation())));
        }
    }

    private void questions() {
        Set<String> ids = new HashSet<>();
        manual.rules(QuestionRule.KIND).forEach(ask -> question(ask.rule(), ask.citation(), ids));
        List<String> measures =
                all(UnitOfMeasure.KIND).map(UnitOfMeasure::measure).toList();
        for (Cited<Limit> cited : manual.rules(Limit.KIND)) {
            Limit limit = cited.rule();
            question(limit.ask(), cited.citation(), ids);
            if (limit.amount() <= 0) {
                findings.add(fault("A limit must be more than zero.", cited.citation()));
            }
            if (!measures.contains(limit.measure())) {
                findings.add(warning(
                        "No unit of measure counts in “" + limit.measure() + "”, so no amount is heard in a call.",
                        cited.citation()));
            }
        }
    }

    private void question(QuestionRule ask, Citation citation, Set<String> ids) {
        if (!ids.add(ask.id())) {
            findings.add(fault("Two questions have the id “" + ask.id() + "”.", citation));
        }
        if (ask.choices().stream().map(QuestionRule.Choice::id).distinct().count()
                < ask.choices().size()) {
            findings.add(fault("Two choices of the question “" + ask.id() + "” have the same id.", citation));
        }
    }

    /** Facts are free text, so a misspelt one would otherwise switch its rule off without a sign. */
    private Set<String> facts() {
        Set<String> known = new HashSet<>();
        all(Words.KIND).forEach(words -> {
            known.add(words.fact());
            known.addAll(words.also());
        });
        all(Pairing.KIND).forEach(pairing -> known.add(pairing.fact()));
        all(Attribution.KIND).forEach(rule -> rule.subjects().forEach(subject -> known.add(subject.fact())));
        all(Denial.KIND).forEach(denial -> known.add(denial.fact()));
        all(Inference.KIND).forEach(inference -> known.add(inference.fact()));
        Stream.concat(all(QuestionRule.KIND), all(Limit.KIND).map(Limit::ask))
                .forEach(ask -> ask.choices().forEach(choice -> known.addAll(choice.facts())));

        for (RuleKind<? extends Conditional> kind :
                List.of(Criterion.KIND, QuestionRule.KIND, Limit.KIND, Warning.KIND, Inference.KIND, SignsLead.KIND)) {
            for (Cited<? extends Conditional> rule : manual.rules(kind)) {
                Stream.of(rule.rule().all(), rule.rule().any(), rule.rule().unless())
                        .flatMap(List::stream)
                        .filter(fact -> !known.contains(fact))
                        .forEach(fact -> findings.add(warning(
                                "No words or answer establish “" + fact
                                        + "”. Check its spelling, or add call words for it.",
                                rule.citation())));
            }
        }
        return known;
    }

    private <T extends Rule> Stream<T> all(RuleKind<T> kind) {
        return manual.rules(kind).stream().map(Cited::rule);
    }
}
