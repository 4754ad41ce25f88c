package org.greenline.web.incidents;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.greenline.incidents.Board;

/** The board's page. */
@Named
@RequestScoped
public class BoardPage {

    @Inject
    Board board;

    /** The board fills itself from the live feed; this only turns away a role that may not read it. */
    public void admit() {
        board.part(List.of(), List.of());
    }
}
