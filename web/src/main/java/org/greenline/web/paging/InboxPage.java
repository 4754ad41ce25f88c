package org.greenline.web.paging;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.kernel.Roles;
import org.greenline.paging.Inbox;
import org.greenline.paging.Inbox.Broadcast;
import org.greenline.paging.PageView;
import org.greenline.web.access.SignedIn;

/** The latest pages: all of them for the centre's staff, and the countywide ones for a liaison. */
@Model
public class InboxPage {
    @Inject
    Inbox inbox;

    @Inject
    SignedIn signedIn;

    private List<PageView> pages = List.of();
    private List<Broadcast> broadcasts = List.of();
    private boolean leavingTheBuilding = true;
    private String switchedOff = "";

    public void load() {
        if (isStaff()) {
            pages = inbox.latest();
            Inbox.Status status = inbox.status();
            leavingTheBuilding = status.leavingTheBuilding();
            switchedOff = String.join(", ", status.switchedOff());
        } else {
            broadcasts = inbox.broadcasts();
        }
    }

    public boolean isStaff() {
        return Stream.of(Roles.DISPATCHER, Roles.SUPERVISOR, Roles.ADMIN).anyMatch(signedIn::has);
    }

    public List<PageView> getPages() {
        return pages;
    }

    public List<Broadcast> getBroadcasts() {
        return broadcasts;
    }

    public String getSwitchedOff() {
        return switchedOff;
    }

    public boolean isLeavingTheBuilding() {
        return leavingTheBuilding;
    }
}
