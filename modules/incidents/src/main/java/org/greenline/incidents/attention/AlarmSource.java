package org.greenline.incidents.attention;

import java.util.List;
import java.util.Map;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.resources.UnitView;

/** What a later module adds to {@link Attention}. It is asked after every change, so it reads little. */
public interface AlarmSource {

    /** Oldest first. */
    default List<Emergency> emergencies() {
        return List.of();
    }

    /** Every timer that it runs on these incidents, whether or not its time has come. */
    default List<Overdue> timers(Manual manual, List<IncidentModel> open, Map<Long, UnitView> fleet) {
        return List.of();
    }
}
