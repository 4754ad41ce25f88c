package org.greenline.tables;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.tables.files.GeoJsonFile;

/**
 * A column of a table.
 *
 * @param headings what files call it, the likeliest first
 */
public record Column(String name, boolean required, String hint, List<String> headings) implements Serializable {
    private static final Pattern ASIDE = Pattern.compile("\\([^()]*\\)|[^\\p{L}\\p{N}]");

    public static final Column GEOMETRY = required(GeoJsonFile.GEOMETRY, "A Polygon or a MultiPolygon, in WGS 84");

    public static Column required(String name, String hint, String... otherHeadings) {
        return new Column(name, true, hint, headings(name, otherHeadings));
    }

    public static Column optional(String name, String hint, String... otherHeadings) {
        return new Column(name, false, hint, headings(name, otherHeadings));
    }

    public static Column latitude(boolean required) {
        return new Column("lat", required, "Degrees, such as 38.44", headings("lat", "latitude", "y", "point y"));
    }

    public static Column longitude(boolean required) {
        return new Column(
                "lon", required, "Such as -122.71", headings("lon", "longitude", "long", "lng", "x", "point x"));
    }

    /** Letter case, spaces, punctuation and a remark in brackets do not tell two headings apart. */
    static String key(String heading) {
        return ASIDE.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static List<String> headings(String name, String... others) {
        return Stream.concat(Stream.of(name), Stream.of(others)).toList();
    }
}
