package org.greenline.review.neris;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.greenline.guidelines.DisplayNames;
import org.greenline.guidelines.printing.CsvWriter;
import org.greenline.review.neris.NerisDispatch.UnitResponse;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** The export in the dispatch schema, in its two forms. */
public final class NerisFile {
    private static final String UNITS = "dispatch_unit_response";
    private static final JsonMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    private final List<NerisDispatch> dispatches;

    NerisFile(List<NerisDispatch> dispatches) {
        this.dispatches = dispatches;
    }

    public byte[] json() {
        return JSON.writeValueAsBytes(dispatches);
    }

    /** A row for each unit, with its incident's fields repeated. The items of a list stand on lines of one cell. */
    public byte[] csv() {
        List<String> own =
                fields(NerisDispatch.class).filter(name -> !name.equals(UNITS)).toList();
        List<String> units = fields(UnitResponse.class).toList();
        List<List<String>> rows = dispatches.stream()
                .<JsonNode>map(JSON::valueToTree)
                .flatMap(dispatch -> dispatch.get(UNITS)
                        .valueStream()
                        .map(unit -> Stream.concat(cells(dispatch, own), cells(unit, units))
                                .toList()))
                .toList();
        return CsvWriter.csv(Stream.concat(own.stream(), units.stream()).toList(), rows)
                .getBytes(UTF_8);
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
