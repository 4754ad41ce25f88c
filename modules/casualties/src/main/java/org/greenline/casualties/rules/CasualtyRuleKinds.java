package org.greenline.casualties.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;

/** The rules that this module keeps in the manual. */
@ApplicationScoped
public class CasualtyRuleKinds implements RuleKinds {
    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(TriageClass.KIND, Hospital.KIND, HospitalLimits.KIND);
    }
}
