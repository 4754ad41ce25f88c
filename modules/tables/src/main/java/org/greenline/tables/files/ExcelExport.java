package org.greenline.tables.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writes a workbook. Text goes in cells formatted as text, so that it stays text even when someone edits it. */
final class ExcelExport {
    private static final int COLUMN_CHARACTERS = 20;

    /** A workbook reads _x0041_ as the letter A, and can hold a character that XML forbids in no other way. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

    private ExcelExport() {}

    static void write(String name, List<String> header, Iterable<List<?>> rows, OutputStream out) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            CellStyle text = workbook.createCellStyle();
            text.setDataFormat(workbook.createDataFormat().getFormat("@"));
            Font bold = workbook.createFont();
            bold.setBold(true);
            CellStyle heading = workbook.createCellStyle();
            heading.setFont(bold);

            Sheet sheet = workbook.createSheet(name);
            sheet.setDefaultColumnWidth(COLUMN_CHARACTERS);
            sheet.createFreezePane(0, 1);
            append(sheet, header, heading);
            rows.forEach(row -> append(sheet, row, text));
            workbook.write(out);
        }
    }

    private static String escaped(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
    }

    private static void append(Sheet sheet, List<?> values, CellStyle textStyle) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int i = 0; i < values.size(); i++) {
            Cell cell = row.createCell(i);
            if (values.get(i) instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else {
                cell.setCellValue(escaped(values.get(i).toString()));
                cell.setCellStyle(textStyle);
            }
        }
    }
}
