package org.greenline.web.incidents;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.incidents.Board;
import org.greenline.web.incidents.IncidentJson.UnitState;

@Path("board")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Tag(name = "Incidents")
public class BoardRoutes {

    public record BoardPicture(
            Instant at,
            boolean fireSeason,
            List<IncidentJson> incidents,
            List<UnitState> units,
            List<String> controlChannels) {

        public static BoardPicture of(Board.Picture it) {
            return new BoardPicture(
                    it.at(),
                    it.fireSeason(),
                    it.incidents().stream().map(IncidentJson::of).toList(),
                    it.units().stream().map(UnitState::of).toList(),
                    it.controlChannels());
        }
    }

    @Inject
    Board board;

    @GET
    @Operation(summary = "Every open incident and every unit")
    public BoardPicture whole() {
        return BoardPicture.of(board.whole());
    }

    @GET
    @Path("part")
    @Operation(summary = "Some incidents and units, by their ids")
    public BoardPicture part(@QueryParam("incident") Set<Long> incidents, @QueryParam("unit") Set<Long> units) {
        return BoardPicture.of(board.part(incidents, units));
    }
}
