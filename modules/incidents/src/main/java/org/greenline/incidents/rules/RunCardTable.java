package org.greenline.incidents.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.RuleTable;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RunCard;

/** Draws the run cards in the manual. */
@ApplicationScoped
public class RunCardTable implements RuleKinds {

    @Override
    public List<RuleTable<?>> tables() {
        return List.of(new RuleTable<>(
                RunCard.KIND,
                List.of("Type", "Area", "Who goes", "Response"),
                card -> List.of(
                        card.type().text(),
                        Objects.toString(card.agency(), "County"),
                        sent(card),
                        Objects.toString(card.response(), ""))));
    }

    private static String sent(RunCard card) {
        String own = Need.inWords(card.needs());
        if (card.basedOn() == null) {
            return own.isEmpty() ? "No units" : own;
        }
        return "The same as " + card.basedOn() + (own.isEmpty() ? "" : ", plus " + own);
    }
}
