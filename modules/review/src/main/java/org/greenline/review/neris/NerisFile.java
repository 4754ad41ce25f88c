package org.greenline.review.neris;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.greenline.guidelines.DisplayNames;
import org.greenline.guidelines.printing.CsvWriter;
import org.greenline.review.neris.NerisDispatch.UnitResponse;
import org.greenline.tables.files.Streamed;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** The export in the dispatch schema, in its two forms. */
public final class NerisFile {
    private static final String UNITS = "dispatch_unit_response";
    private static final JsonMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    private final Iterable<NerisDispatch> dispatches;

    NerisFile(Iterable<NerisDispatch> dispatches) {
        this.dispatches = dispatches;
    }

    public byte[] json() {
        return Streamed.bytes(this::writeJson);
    }

    public byte[] csv() {
        return Streamed.bytes(this::writeCsv);
    }

    public void writeJson(OutputStream out) throws IOException {
        JsonArrays.write(dispatches, JSON, out);
    }

    /** A row for each unit, with its incident's fields repeated. The items of a list stand on lines of one cell. */
    public void writeCsv(OutputStream out) throws IOException {
        List<String> own =
                fields(NerisDispatch.class).filter(name -> !name.equals(UNITS)).toList();
        List<String> units = fields(UnitResponse.class).toList();
        Iterable<List<String>> rows = () -> StreamSupport.stream(dispatches.spliterator(), false)
                .<JsonNode>map(JSON::valueToTree)
                .flatMap(dispatch -> dispatch.get(UNITS)
                        .valueStream()
                        .map(unit -> Stream.concat(cells(dispatch, own), cells(unit, units))
                                .toList()))
                .iterator();
        CsvWriter.write(Stream.concat(own.stream(), units.stream()).toList(), rows, out);
    }

    private static Stream<String> fields(Class<? extends Record> type) {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .map(name -> DisplayNames.of(name).toLowerCase(Locale.ROOT).replace(' ', '_'));
    }

    private static Stream<String> cells(JsonNode node, List<String> fields) {
        return fields.stream()
                .map(node::required)
                .map(value -> value.isArray()
                        ? value.valueStream()
                                .map(item -> item.asString().replace('\n', ' '))
                                .collect(joining("\n"))
                        : value.isNull() ? "" : value.asString());
    }
}
