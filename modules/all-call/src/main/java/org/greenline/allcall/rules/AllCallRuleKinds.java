package org.greenline.allcall.rules;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.allcall.rosters.RosterCheck;
import org.greenline.allcall.storage.CountyReader;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;

/** The rules that this module keeps in the manual, and their check against the fleet as it is today. */
@ApplicationScoped
public class AllCallRuleKinds implements RuleKinds {
    @Inject
    CountyReader countyReader;

    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(
                CountyPage.KIND,
                Requester.KIND,
                AllCallPractice.KIND,
                StagingSite.KIND,
                StagingEvent.KIND,
                ChecklistStep.KIND,
                FirstWave.KIND,
                Apparatus.KIND,
                TaskForceRoster.KIND);
    }

    @Override
    public List<Finding> check(Manual manual) {
        return new RosterCheck(manual, countyReader.county()).findings();
    }
}
