package org.greenline.tables.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.StreamSupport;
import org.greenline.guidelines.printing.CsvWriter;
import org.greenline.kernel.BadInput;

/** What a table can be exported as. */
public enum Format {
    CSV("text/csv; charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    GEOJSON("application/geo+json");

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    public static Format named(String extension) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(extension))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "format",
                        "The format is one of "
                                + Arrays.stream(values()).map(Format::extension).toList() + "."));
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public byte[] write(String name, List<String> header, Iterable<List<?>> rows) {
        return Streamed.bytes(out -> write(name, header, rows, out));
    }

    /** Leaves the stream open. */
    public void write(String name, List<String> header, Iterable<List<?>> rows, OutputStream out) throws IOException {
        Iterable<List<?>> kept = () -> StreamSupport.stream(rows.spliterator(), false)
                .<List<?>>map(Format::keptAsText)
                .iterator();
        switch (this) {
            case CSV -> CsvWriter.write(header, kept, out);
            case XLSX -> ExcelExport.write(name, header, kept, out);
            case GEOJSON -> out.write(GeoJsonFile.write(header, kept));
        }
    }

    private static List<?> keptAsText(List<?> row) {
        return row.stream()
                .<Object>map(cell -> cell instanceof String text ? Cells.keptAsText(text) : cell)
                .toList();
    }
}
