package org.greenline.escalation.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.RuleTable;
import org.greenline.incidents.cards.Need;

/** Draws the strike teams and task forces in the manual. */
@ApplicationScoped
public class TeamTables implements RuleKinds {

    @Override
    public List<RuleTable<?>> tables() {
        return List.of(
                new RuleTable<>(
                        StrikeTeam.KIND,
                        List.of("Letter", "Strike team", "Units, besides a leader"),
                        team -> List.of(team.letter(), team.name(), Need.inWords(team.needs()))),
                new RuleTable<>(
                        TaskForce.KIND,
                        List.of("Task force", "Units, besides a leader"),
                        force -> List.of(force.name(), Need.inWords(force.needs()))));
    }
}
