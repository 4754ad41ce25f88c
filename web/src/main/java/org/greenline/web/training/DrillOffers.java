package org.greenline.web.training;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.training.DrillDesk;
import org.greenline.training.DrillProgress;
import org.jspecify.annotations.Nullable;

/** The drills that the person at this console has yet to finish. */
@Model
public class DrillOffers {

    @Inject
    DrillDesk desk;

    private @Nullable List<DrillProgress> all;
    private @Nullable Integer count;

    public List<DrillProgress> getAll() {
        if (all == null) {
            all = desk.unfinished();
        }
        return all;
    }

    /** For the navigation, which never keeps a call form waiting. */
    public int getCount() {
        if (count == null) {
            count = all == null ? desk.countUnfinished() : all.size();
        }
        return count;
    }
}
