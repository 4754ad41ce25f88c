package org.greenline.casualties.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;

/** The rules that this module keeps in the manual. */
@ApplicationScoped
public class CasualtyRuleKinds implements RuleKinds {
    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(TriageClass.KIND, Hospital.KIND, HospitalLimits.KIND);
    }

    /** A word with two meanings would count patients in the wrong class, or against the wrong hospital's beds. */
    @Override
    public List<Finding> check(Manual manual) {
        return Stream.concat(
                        sharedWords(manual.rules(TriageClass.KIND), TriageClass::name, TriageClass::words),
                        sharedWords(manual.rules(Hospital.KIND), Hospital::name, Hospital::words))
                .toList();
    }

    private static <T> Stream<Finding> sharedWords(
            List<Cited<T>> rules, Function<T, String> name, Function<T, List<String>> words) {
        Map<String, String> meanings = new HashMap<>();
        List<Finding> faults = new ArrayList<>();
        for (Cited<T> cited : rules) {
            String named = name.apply(cited.rule());
            Stream.concat(Stream.of(named), words.apply(cited.rule()).stream())
                    .map(CasualtyRules::folded)
                    .distinct()
                    .forEach(word -> {
                        String earlier = meanings.putIfAbsent(word, named);
                        if (earlier != null) {
                            faults.add(Finding.fault(
                                    "“%s” means both %s and %s. Keep it for one.".formatted(word, earlier, named),
                                    cited.citation()));
                        }
                    });
        }
        return faults.stream();
    }
}
