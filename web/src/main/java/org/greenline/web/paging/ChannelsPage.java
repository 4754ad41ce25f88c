package org.greenline.web.paging;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.paging.setup.Switchboard;
import org.greenline.schema.paging.Medium;

/** The list of channels. */
@Model
public class ChannelsPage {
    @Inject
    Switchboard switchboard;

    private List<Switchboard.Listing> all = List.of();

    public void load() {
        all = switchboard.all();
    }

    public List<Switchboard.Listing> getAll() {
        return all;
    }

    public List<Medium> getMedia() {
        return List.of(Medium.values());
    }
}
