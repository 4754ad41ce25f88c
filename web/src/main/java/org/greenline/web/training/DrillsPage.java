package org.greenline.web.training;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.training.DrillDesk;
import org.greenline.training.DrillRoll;

/** Who has done each drill, and what is most missed. */
@Model
public class DrillsPage {

    @Inject
    DrillDesk desk;

    private List<DrillRoll> rolls = List.of();

    public void load() {
        rolls = desk.rolls();
    }

    public List<DrillRoll> getRolls() {
        return rolls;
    }
}
