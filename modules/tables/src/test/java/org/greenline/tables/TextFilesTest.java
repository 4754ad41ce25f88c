package org.greenline.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String HEADINGS = "number,name,lat,lon\n";
    private static final String CLEAN = HEADINGS + "1200,Cañada,38.5,-122.75\n7,\"Oak, upper\",38.25,-123\n";
    private static final List<List<?>> BOTH =
            List.of(List.of("1200", "Cañada", 38.5, -122.75), List.of("7", "Oak, upper", 38.25, -123.0));

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\uFEFF" + CLEAN,
                "number;name;lat;lon\r\n1.200;Cañada;38,5;-122,75\r\n7,0;Oak, upper;38,25;-123\r\n",
                "number\tname\tlat\tlon\r1,200\tCañada\t38.5\t-122.75\r7.0\tOak, upper\t38.25\t-123",
                "sep=;\nnumber;name;lat;lon\n1.200E+03;Cañada;38.5;-122.75\n7E+00;Oak, upper;38.25;-123\n",
                "Hydrants, by name,,\n\n,,,\n" + CLEAN + ",,,\n\n",
                " LONGITUDE , Latitude (deg),No.,Name ,Flow\n122.75 W,38.5°,=\"1200\",Can\u0303ada,9\n−123,3.825E+01,'7,\"Oak,\u00A0upper\",",
                CLEAN + CLEAN
            })
    void aFileAsPeopleSaveItReadsLikeTheCleanOne(String text) {
        Hydrants file = Hydrants.in(text);
        assertThat(file.read()).isEqualTo(BOTH);
        assertThat(file.report().sound()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void utf16IsReadWithOrWithoutAMark(String charset) {
        Hydrants file = Hydrants.in(CLEAN.getBytes(Charset.forName(charset)), Choices.NONE);
        assertThat(file.read()).isEqualTo(BOTH);
        assertThat(file.report().warnings()).isEmpty();
    }

    @Test
    void aCodePageIsGuessedAndShownWithAWordThatDependsOnIt() {
        Hydrants file = Hydrants.in(CLEAN.getBytes(Charset.forName("windows-1252")), Choices.NONE);
        assertThat(file.read()).isEqualTo(BOTH);
        assertThat(file.report().warnings()).singleElement().asString().contains("windows-1252", "“Cañada”");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,Oak,38,5,-122,75 | decimal comma",
                "1,Oak,-122.75,38.5 | swapped",
                "1,Oak,3853054,-122.75 | dropped its decimal mark",
                "1,Oak,38.530.540,-122.75 | thousands marks",
                "1,Oak,0,0 | 0, 0",
                "1,Oak,38.5, | lon is required",
                "1,#NAME?,38.5,-122.75 | spreadsheet’s error",
                "1-Mar,Oak,38.5,-122.75 | turned into a date",
                "1/2/2024,Oak,38.5,-122.75 | turned into a date",
                "1.20E+11,Oak,38.5,-122.75 | exponent",
                "7.000,Oak,38.5,-122.75 | decimals or thousands",
                "9,Elm,38.5,-122.75 | Row 3 is 9 too, with a different name"
            })
    void whatCannotBeToldForCertainIsAnErrorOfItsRowWithTheCause(String row, String cause) {
        Hydrants file = Hydrants.in(HEADINGS + "\n9,Oak,38.5,-122.75\n" + row + "\n8,Ash,38.5,-122.75\n");
        assertThat(file.said(Outcome.ERROR))
                .singleElement()
                .asString()
                .startsWith("4: ")
                .contains(cause);
        assertThat(file.read()).hasSize(2);
        assertThat(file.report().sound()).isFalse();
    }

    @Test
    void aMissingOrDoubledColumnStopsTheFile() {
        assertThat(Hydrants.in("number,lat,Lat\n1,2,3\n").report().faults())
                .containsExactly(
                        "Columns 2 and 3 could both be lat. Choose one.",
                        "No column was found for lon. Choose one, or give a value for every row.");
    }

    @Test
    void columnsCanBeChosenByHeadingOrNumberAndGivenAValue() {
        byte[] file = "Nr;Nord;Ost;name\n5;38,5;-122;ignored\n".getBytes(UTF_8);
        Choices choices = new Choices(
                "", null, Map.of("number", "nr", "lat", "2", "lon", "Ost", "name", ""), Map.of("name", "Oak"));
        assertThat(Hydrants.in(file, choices).read()).containsExactly(List.of("5", "Oak", 38.5, -122.0));
    }

    @Test
    void aFileWithNoHeadingsLosesNoRow() {
        Choices choices = new Choices("", 0, Map.of("number", "1", "lat", "2", "lon", "3"), Map.of());
        assertThat(Hydrants.in("5,38,-122\n6,38,-122\n".getBytes(UTF_8), choices)
                        .read())
                .hasSize(2);
    }

    @Test
    void aReportCountsEveryRowButListsOnlyTheFirst() {
        Report report = Hydrants.in(HEADINGS + "x,,,\n".repeat(250)).report();
        assertThat(report.count(Outcome.ERROR)).isEqualTo(250);
        assertThat(report.rows()).hasSize(Rows.LISTED);
    }

    @Test
    void whatIsNoTableIsRefusedWithTheCause() {
        Map.of(
                        "",
                        "empty",
                        "\n \n",
                        "no rows",
                        "%PDF-1.7",
                        "a PDF",
                        "<html><table>",
                        "web page",
                        "\1\2\3\4\5\6\7\1\2\3",
                        "not a CSV",
                        HEADINGS + "1,\"Oak,38,-122\n",
                        "row 2 is never closed",
                        HEADINGS + "1,Oak,38,-122\n".repeat(301),
                        "limit of 300 rows")
                .forEach((text, cause) -> assertThatThrownBy(() -> Hydrants.in(text))
                        .isInstanceOf(BadInput.class)
                        .hasMessageContaining(cause));
    }
}
