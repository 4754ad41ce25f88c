package org.greenline.tables;

import java.io.Serializable;
import java.util.List;
import org.greenline.tables.files.Format;

/**
 * What a table holds, and so what its files look like.
 *
 * @param name as in a route and a file name
 * @param order its place in the list; a table comes after those that its rows refer to
 * @param rule what an import does, in a sentence or two
 */
public record Template(String name, String title, int order, int mostRows, String rule, List<Column> columns)
        implements Serializable {

    public List<Format> formats() {
        return hasShapes() ? List.of(Format.GEOJSON) : List.of(Format.CSV, Format.XLSX);
    }

    public boolean hasShapes() {
        return columns.contains(Column.GEOMETRY);
    }
}
