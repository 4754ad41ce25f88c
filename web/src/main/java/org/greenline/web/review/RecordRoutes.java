package org.greenline.web.review;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.review.Period;
import org.greenline.review.neris.NerisCheck;
import org.greenline.review.neris.NerisDesk;
import org.greenline.review.neris.PayloadFile;
import org.greenline.review.records.Found;
import org.greenline.review.records.RecordsDesk;
import org.greenline.review.records.Search;
import org.greenline.review.statistics.Statistics;
import org.greenline.review.statistics.StatisticsDesk;
import org.greenline.review.statistics.StatisticsFilter;
import org.greenline.review.statistics.StatisticsSheet;
import org.greenline.tables.files.Format;
import org.jspecify.annotations.Nullable;

/** The pages link to these routes for their downloads. */
@Path("records")
@ApplicationScoped
@Tag(name = "Records")
public class RecordRoutes {
    private static final String FILTERS =
            "Also takes the query parameters agency (whose units), area (whose area), type and priority.";
    private static final String PDF = "application/pdf";

    @Inject
    RecordsDesk records;

    @Inject
    NerisDesk neris;

    @Inject
    StatisticsDesk statistics;

    @Inject
    Clock clock;

    @GET
    @Produces(APPLICATION_JSON)
    @Operation(
            summary = "Search the incidents, newest first and 50 to a page",
            description = "Takes any of the query parameters q, type, unit, agency, from, to and page.")
    public Found search(@Context UriInfo address) {
        return records.search(Search.of(parameters(address), clock.getZone()));
    }

    @GET
    @Path("statistics")
    @Produces(APPLICATION_JSON)
    @Operation(
            summary = "A period's incidents in figures; without from and to, the last four weeks",
            description = FILTERS)
    public Statistics statistics(
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @Context UriInfo address) {
        return statistics.of(Period.of(from, to, clock), StatisticsFilter.of(parameters(address)));
    }

    @GET
    @Path("statistics.csv")
    @Operation(summary = "A period's times and unit hours, by agency, type and priority", description = FILTERS)
    @APIResponse(responseCode = "200", description = "A CSV file")
    public Response statisticsCsv(
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @Context UriInfo address) {
        return sheet(Period.of(from, to, clock), address, Format.CSV);
    }

    @GET
    @Path("statistics.xlsx")
    @Operation(summary = "The same table as statistics.csv, for Excel", description = FILTERS)
    @APIResponse(responseCode = "200", description = "An Excel workbook")
    public Response statisticsWorkbook(
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @Context UriInfo address) {
        return sheet(Period.of(from, to, clock), address, Format.XLSX);
    }

    @GET
    @Path("neris-check")
    @Produces(APPLICATION_JSON)
    @Operation(summary = "Which of a period's incidents the NERIS API would refuse, and why")
    public NerisCheck nerisCheck(@QueryParam("from") @Nullable String from, @QueryParam("to") @Nullable String to) {
        return neris.check(Period.of(from, to, clock));
    }

    @GET
    @Path("neris-payloads.json")
    @Operation(
            summary = "A period's closed incidents as payloads for the NERIS API",
            description = "Leaves out those that the API would refuse. The header Incidents-Left-Out counts them.")
    @APIResponse(responseCode = "200", description = "A JSON file")
    public Response nerisPayloads(@QueryParam("from") @Nullable String from, @QueryParam("to") @Nullable String to) {
        PayloadFile payloads = neris.payloads(Period.of(from, to, clock));
        return Response.fromResponse(stream(payloads::writeJson, APPLICATION_JSON, "neris-payloads.json"))
                .header("Incidents-Left-Out", payloads.leftOut())
                .build();
    }

    @GET
    @Path("neris.json")
    @Operation(summary = "A period's closed incidents in the fields of the NERIS dispatch module")
    @APIResponse(responseCode = "200", description = "A JSON file")
    public Response nerisJson(@QueryParam("from") @Nullable String from, @QueryParam("to") @Nullable String to) {
        return stream(neris.export(Period.of(from, to, clock))::writeJson, APPLICATION_JSON, "neris-dispatch.json");
    }

    @GET
    @Path("neris.csv")
    @Operation(summary = "The NERIS export, with a row for each unit")
    @APIResponse(responseCode = "200", description = "A CSV file")
    public Response nerisCsv(@QueryParam("from") @Nullable String from, @QueryParam("to") @Nullable String to) {
        return stream(
                neris.export(Period.of(from, to, clock))::writeCsv, "text/csv;charset=UTF-8", "neris-dispatch.csv");
    }

    @GET
    @Path("{id}/record.pdf")
    @Operation(summary = "An incident's record, with its log and the clauses cited")
    @APIResponse(responseCode = "200", description = "A PDF")
    public Response incidentRecord(@PathParam("id") long id) {
        return file(records.printRecord(id), PDF, "incident-" + id + ".pdf");
    }

    @GET
    @Path("{id}/ics-211.pdf")
    @Operation(summary = "The check-in list of an incident's staging area")
    @APIResponse(responseCode = "200", description = "A PDF")
    public Response checkInList(@PathParam("id") long id) {
        return file(records.printCheckInList(id), PDF, "incident-" + id + "-ics-211.pdf");
    }

    @GET
    @Path("{id}/ics-214.pdf")
    @Operation(summary = "The activity log of one unit on an incident")
    @APIResponse(responseCode = "200", description = "A PDF")
    public Response activityLog(@PathParam("id") long id, @QueryParam("unit") @Nullable String unit) {
        byte[] pdf = records.printActivityLog(id, unit);
        return file(
                pdf,
                PDF,
                "incident-%d-ics-214-%s.pdf".formatted(id, String.valueOf(unit).replaceAll("\\W", "")));
    }

    private Response sheet(Period period, UriInfo address, Format format) {
        StatisticsSheet sheet = new StatisticsSheet(
                statistics.of(period, StatisticsFilter.of(parameters(address))), period, clock.getZone());
        return stream(out -> sheet.write(format, out), format.mediaType(), sheet.fileName(format));
    }

    private static UnaryOperator<String> parameters(UriInfo address) {
        return name -> Objects.toString(address.getQueryParameters().getFirst(name), "");
    }

    private static Response stream(StreamingOutput content, String type, String name) {
        return file(content, type, name);
    }

    private static Response file(Object content, String type, String name) {
        return Response.ok(content, type)
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .build();
    }
}
