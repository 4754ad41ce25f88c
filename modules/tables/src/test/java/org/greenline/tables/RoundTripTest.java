package org.greenline.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.greenline.kernel.TypedText;
import org.greenline.tables.files.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a table can hold comes back from each format as it went out. */
class RoundTripTest {
    private static final List<String> HEADER = List.of("number", "name", "lat", "lon");

    record Hydrant(String name, double lat, double lon) {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "_x0041_",
                "_x005F_x0041_",
                "a_x000a_b",
                "N/A",
                "NULL",
                "'N/A",
                "'7",
                "'=1",
                "=\"007\"",
                "ERROR:#1",
                "'Tis",
                "a\uFFFFb"
            })
    void textThatLooksLikeAnEscapeOrAnEmptyCellIsStillText(String name) {
        for (Format format : Format.values()) {
            comesBack(format, List.of(new Hydrant(name, 38.5, -122.75)));
        }
    }

    @Property(tries = 150, seed = "41")
    void anyRowsComeBack(@ForAll Format format, @ForAll("hydrants") List<Hydrant> hydrants) {
        comesBack(format, hydrants);
    }

    @Test
    void anErrorInAWorkbookIsStillRefused() throws IOException {
        byte[] file = Format.XLSX.write("hydrants", HEADER, List.of(List.of("1", "Oak", 38.5, -122.75)));
        ByteArrayOutputStream edited = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            workbook.getSheetAt(0).getRow(1).createCell(1).setCellErrorValue(FormulaError.REF);
            workbook.write(edited);
        }

        assertThat(Hydrants.in(edited.toByteArray(), Choices.NONE).said(Outcome.ERROR))
                .containsExactly("2: The name is “#REF!”, which is a spreadsheet’s error and no value.");
    }

    @Provide
    Arbitrary<List<Hydrant>> hydrants() {
        Arbitrary<String> pieces = Arbitraries.oneOf(
                Arbitraries.of(
                        "_x0041_", "_x005F_", "_x", "0041", "_", "'", "\"", "=", "+", "-", "@", "＝", ",", ";", "|", " ",
                        "N/A", "NULL", "\\N", "NaN", "ERROR:#", "7", "1.0", "&amp;", "<b>", "]]>", "{", "\\", "sep=",
                        "Cañada", "火", "🚒", "\uFFFE"),
                Arbitraries.strings().ascii().ofMaxLength(3),
                Arbitraries.strings().withCharRange('\u0370', '\u1FFF').ofMaxLength(2));
        Arbitrary<String> names = pieces.list()
                .ofMaxSize(4)
                .map(parts -> Normalizer.normalize(String.join("", parts), Normalizer.Form.NFC))
                .map(typed -> TypedText.line("name", "The name", typed, 100));
        return Combinators.combine(names, degrees(90), degrees(180))
                .as(Hydrant::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(30);
    }

    private static Arbitrary<Double> degrees(int most) {
        return Arbitraries.integers()
                .between(-most * 10_000_000, most * 10_000_000)
                .filter(it -> it != 0)
                .map(it -> it / 1e7);
    }

    private static void comesBack(Format format, List<Hydrant> hydrants) {
        List<List<?>> rows = new ArrayList<>();
        List<List<?>> features = new ArrayList<>();
        for (Hydrant it : hydrants) {
            String number = "0" + rows.size();
            rows.add(List.of(number, it.name(), it.lat(), it.lon()));
            features.add(List.of(
                    number, it.name(), "{\"type\":\"Point\",\"coordinates\":[%s,%s]}".formatted(it.lon(), it.lat())));
        }
        byte[] file = format == Format.GEOJSON
                ? format.write("hydrants", List.of("number", "name", "geometry"), features)
                : format.write("hydrants", HEADER, rows);

        assertThat(Hydrants.in(file, Choices.NONE).read()).as(format.name()).isEqualTo(rows);
    }
}
