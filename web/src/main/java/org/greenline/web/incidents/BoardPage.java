package org.greenline.web.incidents;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.greenline.incidents.Board;
import org.greenline.incidents.IncidentView;

/** What the board and the list of closed incidents are first drawn with. */
@Named
@RequestScoped
public class BoardPage {

    @Inject
    Board board;

    private List<IncidentView> closed = List.of();

    /** The board fills itself from the live feed; this only turns away a role that may not read it. */
    public void admit() {
        board.part(List.of(), List.of());
    }

    public void loadClosed() {
        closed = board.lastClosed();
    }

    public List<IncidentView> getClosed() {
        return closed;
    }
}
