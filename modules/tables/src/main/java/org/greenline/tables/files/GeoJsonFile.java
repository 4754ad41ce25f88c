package org.greenline.tables.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.RawValue;

/** GeoJSON as a table: a row for each feature, and a column for its geometry and for each of its properties. */
public final class GeoJsonFile {
    public static final String GEOMETRY = "geometry";

    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    /** NAD 83 is within two metres of WGS 84. */
    private static final Pattern IN_DEGREES = Pattern.compile("|.*(CRS8[34]|4326|4269)");

    private static final List<String> OWN_COLUMNS = List.of(GEOMETRY, "point_x", "point_y");

    private final List<String> properties = new ArrayList<>();
    private final StringBuilder rows = new StringBuilder();

    private GeoJsonFile() {}

    /** Holds only one feature as a tree at a time. */
    static Grid read(String text) {
        GeoJsonFile file = new GeoJsonFile();
        ObjectNode rest = JSON.createObjectNode();
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        file.add(JSON.readTree(parser));
                    }
                } else {
                    rest.set(name, JSON.readTree(parser));
                }
            }
            if (parser.nextToken() != null) {
                throw TableFile.refusal("The file has several JSON values. Save them as one FeatureCollection.");
            }
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            throw TableFile.refusal("The file is not valid JSON"
                    + (at == null ? "." : ", at line %d, column %d.".formatted(at.getLineNr(), at.getColumnNr())));
        }
        return file.finish(rest);
    }

    static byte[] write(List<String> header, Iterable<List<?>> rows) {
        ObjectNode collection = JSON.createObjectNode().put("type", "FeatureCollection");
        ArrayNode features = collection.putArray("features");
        for (List<?> row : rows) {
            ObjectNode feature = features.addObject().put("type", "Feature");
            ObjectNode values = feature.putObject("properties");
            for (int i = 0; i < header.size(); i++) {
                if (header.get(i).equals(GEOMETRY)) {
                    feature.putRawValue(GEOMETRY, new RawValue(row.get(i).toString()));
                } else {
                    values.putPOJO(header.get(i), row.get(i));
                }
            }
        }
        return JSON.writeValueAsBytes(collection);
    }

    private Grid finish(ObjectNode top) {
        String system = top.at("/crs/properties/name").asString("");
        if (!IN_DEGREES.matcher(system.toUpperCase(Locale.ROOT)).matches()) {
            throw TableFile.refusal(
                    "The file’s coordinates are in %.60s. Export it in WGS 84 (EPSG:4326).".formatted(system));
        }
        if (top.has(GEOMETRY)) {
            add(top);
        } else if (top.has("coordinates") || top.has("geometries")) {
            add(JSON.createObjectNode().set(GEOMETRY, top));
        } else if (!top.path("type").asString("").equals("FeatureCollection")) {
            throw TableFile.refusal("This is JSON, but not GeoJSON. Export it as a GeoJSON FeatureCollection.");
        }
        List<String> headings = new ArrayList<>(OWN_COLUMNS);
        headings.addAll(properties);
        return new Grid("", line(headings) + rows, ',', Grid.Origin.FEATURES);
    }

    private void add(JsonNode feature) {
        JsonNode geometry = feature.path(GEOMETRY);
        JsonNode point = geometry.path("coordinates");
        List<String> cells = new ArrayList<>(List.of(
                geometry.isObject() ? geometry.toString() : "{}",
                point.path(0).isNumber() ? point.path(0).toString() : "",
                point.path(1).isNumber() ? point.path(1).toString() : ""));
        feature.path("properties").forEachEntry((name, value) -> {
            if (!properties.contains(name) && properties.size() < Grid.MOST_COLUMNS) {
                properties.add(name);
            }
            int column = OWN_COLUMNS.size() + properties.indexOf(name);
            if (column >= OWN_COLUMNS.size()) {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, value.isString() ? value.asString() : value.toString());
            }
        });
        if (rows.append(line(cells)).length() > 2 * TableFile.BYTES) {
            throw TableFile.refusal("The features have too many different properties. Export only those needed.");
        }
    }

    private static String line(List<String> cells) {
        return cells.stream().map(Cells::quoted).collect(joining(",", "", "\n"));
    }
}
