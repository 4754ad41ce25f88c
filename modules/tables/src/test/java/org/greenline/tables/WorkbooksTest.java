package org.greenline.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.greenline.kernel.BadInput;
import org.greenline.tables.files.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkbooksTest {
    private static final List<String> HEADER = List.of("number", "name", "lat", "lon");
    private static final List<String> RISKY = List.of("=1+1", "+1", "-x", "@SUM(A1)", "a \"b\", c");
    private static final List<List<?>> ROWS = IntStream.range(0, RISKY.size())
            .<List<?>>mapToObj(i -> List.of("0" + i, RISKY.get(i), 38.5305401, -122.80518))
            .toList();

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void anExportComesBackAsItWentOut(Format format) {
        assertThat(Hydrants.in(format.write("hydrants", HEADER, ROWS), Choices.NONE)
                        .read())
                .isEqualTo(ROWS);
    }

    @Test
    void exportedTextIsNeverAFormula() throws IOException {
        assertThat(new String(Format.CSV.write("hydrants", HEADER, ROWS), UTF_8))
                .contains(",'=1+1,", ",'+1,", ",'-x,", ",'@SUM(A1),", ",-122.80518");
        try (XSSFWorkbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(Format.XLSX.write("hydrants", HEADER, ROWS)))) {
            Cell cell = workbook.getSheetAt(0).getRow(1).getCell(1);
            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell.getCellStyle().getDataFormatString()).isEqualTo("@");
        }
    }

    @Test
    void theTableIsFoundBehindACoverSheetAndItsNumbersAreNotRoundedAsShown() throws IOException {
        Hydrants file = Hydrants.in(typedByHand(), Choices.NONE);
        assertThat(file.read()).containsExactly(List.of("1200", "", 38.53054, -122.80518));
        assertThat(file.said(Outcome.ERROR))
                .singleElement()
                .asString()
                .startsWith("6: ")
                .contains("into a date");
        assertThat(file.report().warnings()).containsExactly("Only the sheet “Data” was read, of 2.");
    }

    @Test
    void anotherSheetCanBeChosen() throws IOException {
        Choices cover = new Choices("Cover", null, Map.of(), Map.of());
        assertThat(Hydrants.in(typedByHand(), cover).report().layout().headings())
                .containsExactly("Read me");
    }

    @Test
    void aDamagedOrSwollenWorkbookIsRefused() throws IOException {
        byte[] whole = typedByHand();
        Map.of(
                        "damaged", Arrays.copyOf(whole, whole.length / 2),
                        "unpacks to more", with(whole, "xl/styles.xml", " ".repeat(11 * 1024 * 1024)))
                .forEach((cause, file) -> assertThatThrownBy(() -> Hydrants.in(file, Choices.NONE))
                        .isInstanceOf(BadInput.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void aFalseCountOfStringsReservesNoMemory() throws IOException {
        byte[] file = with(typedByHand(), "xl/sharedStrings.xml", "<sst count='2147483000' uniqueCount='2147483000'/>");
        assertThatThrownBy(() -> Hydrants.in(file, Choices.NONE)).isInstanceOf(BadInput.class);
    }

    private static byte[] typedByHand() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.createSheet("Cover").createRow(0).createCell(0).setCellValue("Read me");
            Sheet sheet = workbook.createSheet("Data");
            sheet.createRow(0).createCell(0).setCellValue("Hydrants of 2025");
            IntStream.of(2, 4, 5).forEach(sheet::createRow);
            IntStream.range(0, 4).forEach(i -> sheet.getRow(2).createCell(i + 1).setCellValue(HEADER.get(i)));
            for (int row = 4; row <= 5; row++) {
                formatted(sheet, row, 3, "0.00").setCellValue(38.53054);
                formatted(sheet, row, 4, "0").setCellValue(-122.80518);
            }
            formatted(sheet, 4, 1, "#,##0.00").setCellValue(1200);
            formatted(sheet, 4, 7, "@").setCellValue("a remark");
            formatted(sheet, 5, 1, "d-mmm").setCellValue(LocalDate.of(2025, 3, 1));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        }
    }

    private static Cell formatted(Sheet sheet, int row, int column, String format) {
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
        Cell cell = sheet.getRow(row).createCell(column);
        cell.setCellStyle(style);
        return cell;
    }

    private static byte[] with(byte[] workbook, String part, String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().equals(part) ? content.getBytes(UTF_8) : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }
}
