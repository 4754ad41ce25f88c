package org.greenline.web.map;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.allcall.AllCallBoard;
import org.greenline.incidents.Board;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
import org.greenline.resources.Chart;
import org.greenline.resources.ChartRoom;
import org.jspecify.annotations.Nullable;

@Path("map")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Locations")
public class MapRoutes {
    private static final String DEGREES = "-?\\d{1,3}(\\.\\d{1,20})?";

    public record BaseMap(Chart chart, @Nullable TileServer tiles) {}

    public record Marks(List<Board.Pin> incidents, List<AllCallBoard.StagingPin> staging) {}

    @Inject
    ChartRoom charts;

    @Inject
    Board board;

    @Inject
    AllCallBoard allCalls;

    @GET
    @Operation(summary = "The places, stations and boundaries that a map is drawn from")
    public BaseMap baseMap() {
        return new BaseMap(charts.chart(), TileServer.configured().orElse(null));
    }

    @GET
    @Path("marks")
    @Operation(summary = "Where the open incidents, tracked events and staging areas are")
    public Marks marks() {
        return new Marks(board.pins(), allCalls.stagingPins());
    }

    @GET
    @Path("streets")
    @Operation(summary = "The address points within west,south,east,north; none if there are too many to draw")
    public List<ChartRoom.StreetPoints> streets(@QueryParam("within") @DefaultValue("") String within) {
        if (!within.matches(DEGREES + "(," + DEGREES + "){3}")) {
            throw new BadInput("within", "Give west,south,east,north in degrees.");
        }
        String[] sides = within.split(",", -1);
        return charts.streets(corner(sides[1], sides[0]), corner(sides[3], sides[2]));
    }

    private static Position corner(String lat, String lon) {
        return new Position(Double.parseDouble(lat), Double.parseDouble(lon));
    }
}
