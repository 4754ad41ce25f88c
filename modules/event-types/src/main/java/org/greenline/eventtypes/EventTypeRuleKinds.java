package org.greenline.eventtypes;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.eventtypes.rules.Ask;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.Cue;
import org.greenline.eventtypes.rules.Denial;
import org.greenline.eventtypes.rules.Inference;
import org.greenline.eventtypes.rules.Limit;
import org.greenline.eventtypes.rules.NoFit;
import org.greenline.eventtypes.rules.Notification;
import org.greenline.eventtypes.rules.NumberWord;
import org.greenline.eventtypes.rules.Pairing;
import org.greenline.eventtypes.rules.Shorthand;
import org.greenline.eventtypes.rules.TypeEntry;
import org.greenline.eventtypes.rules.UnitOfMeasure;
import org.greenline.eventtypes.rules.Warning;
import org.greenline.eventtypes.rules.Words;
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
                Ask.KIND,
                Warning.KIND,
                Limit.KIND,
                NoFit.KIND,
                Words.KIND,
                Shorthand.KIND,
                Cue.KIND,
                NumberWord.KIND,
                UnitOfMeasure.KIND,
                Pairing.KIND,
                Denial.KIND,
                Inference.KIND,
                ShownNearby.KIND,
                RepeatedReports.KIND,
                Notification.KIND);
    }
}
