package org.greenline.web.incidents;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.incidents.Board;

/** The board's page. */
@Model
public class BoardPage {

    @Inject
    Board board;

    /** The board fills itself from the live feed; this only refuses a role that may not read it. */
    public void admit() {
        board.part(List.of(), List.of());
    }
}
