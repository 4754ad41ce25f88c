package org.greenline.web.paging;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.greenline.paging.setup.Switchboard;
import org.greenline.schema.paging.Medium;

/** The list of channels. */
@Named
@RequestScoped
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
