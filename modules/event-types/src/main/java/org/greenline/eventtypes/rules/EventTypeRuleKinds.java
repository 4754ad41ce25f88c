package org.greenline.eventtypes.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.eventtypes.RepeatedReports;
import org.greenline.eventtypes.ShownNearby;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;

/** The kinds of rule that this module keeps in the manual. */
@ApplicationScoped
public class EventTypeRuleKinds implements RuleKinds {
    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(
                TypeEntry.KIND,
                Criterion.KIND,
                GravityLevel.KIND,
                Signs.KIND,
                SignsLead.KIND,
                QuestionRule.KIND,
                Warning.KIND,
                Limit.KIND,
                NoFit.KIND,
                Words.KIND,
                Shorthand.KIND,
                Cue.KIND,
                NumberWord.KIND,
                UnitOfMeasure.KIND,
                Pairing.KIND,
                Attribution.KIND,
                Denial.KIND,
                Inference.KIND,
                ShownNearby.KIND,
                RepeatedReports.KIND,
                Notification.KIND);
    }
}
