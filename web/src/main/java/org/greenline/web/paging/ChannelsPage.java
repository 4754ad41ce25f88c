package org.greenline.web.paging;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.paging.setup.Switchboard;
import org.greenline.paging.setup.Switchboard.Listing;
import org.greenline.schema.paging.Medium;
import org.greenline.web.console.SortedRows;

/** The list of channels. */
@Model
public class ChannelsPage {
    @Inject
    Switchboard switchboard;

    public SortedRows<Listing> getRows() {
        return SortedRows.forThisRequest(
                this,
                () -> new SortedRows<>(switchboard::all)
                        .column("name", Listing::name)
                        .column("medium", it -> it.hookup().medium().label())
                        .column("server", it -> it.hookup().endpoint())
                        .column("recipients", Listing::recipients)
                        .column("dailyTest", Listing::dailyTest)
                        .column("state", this::stateOf));
    }

    public String stateOf(Listing channel) {
        return !channel.enabled() ? "Switched off" : channel.recipients() > 0 ? "Switched on" : "No recipient";
    }

    public List<Medium> getMedia() {
        return List.of(Medium.values());
    }
}
