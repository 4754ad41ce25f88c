package org.greenline.incidents.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;
import org.greenline.incidents.attention.TimerLimit;
import org.greenline.incidents.cards.RunCard;
import org.greenline.incidents.channels.ControlChannel;
import org.greenline.incidents.dispatch.Dispositions;
import org.greenline.incidents.nearby.EventLength;
import org.greenline.incidents.nearby.LikelyDuplicate;
import org.greenline.incidents.organisation.DivisionName;
import org.greenline.incidents.priorities.PriorityLevel;
import org.greenline.incidents.reports.ReportDuty;
import org.greenline.incidents.reports.ReportForm;
import org.greenline.incidents.tasks.ViolentScene;

/** The rules that this module keeps in the manual. */
@ApplicationScoped
public class IncidentRuleKinds implements RuleKinds {

    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(
                RunCard.KIND,
                LikelyDuplicate.KIND,
                RadioPractice.KIND,
                ReportDuty.KIND,
                ReportForm.KIND,
                ViolentScene.KIND,
                PriorityLevel.KIND,
                TimerLimit.KIND,
                EventLength.KIND,
                Dispositions.KIND,
                ControlChannel.KIND,
                DivisionName.KIND);
    }
}
