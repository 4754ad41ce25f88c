package org.greenline.web.guidelines;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.reading.Acknowledgements;
import org.greenline.guidelines.reading.Unread;
import org.jspecify.annotations.Nullable;

/** The revisions that the person at this console has yet to acknowledge. */
@Model
public class UnreadRevisions {
    @Inject
    Acknowledgements acknowledgements;

    private @Nullable List<Unread> all;

    public List<Unread> getAll() {
        if (all == null) {
            all = acknowledgements.unread();
        }
        return all;
    }

    public boolean includes(Edition edition) {
        return getAll().stream().anyMatch(unread -> unread.edition().equals(edition));
    }
}
