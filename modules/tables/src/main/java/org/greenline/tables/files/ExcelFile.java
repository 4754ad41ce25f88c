package org.greenline.tables.files;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.greenline.guidelines.uploads.OfficeArchive;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads an XLSX workbook as a stream. A formula gives the value that was saved with it, and is never run. */
final class ExcelFile implements XSSFSheetXMLHandler.SheetContentsHandler {
    private static final long UNPACKED_BYTES = 300L * 1024 * 1024;

    /** For the parts other than cells, which are held whole in memory. */
    private static final long PART_BYTES = 10L * 1024 * 1024;

    private final StringBuilder text = new StringBuilder();
    private final long room;
    private int row;
    private int column;
    private int separators;
    private boolean inErrorCell;

    private ExcelFile(long room) {
        this.room = room;
    }

    static List<Grid> read(byte[] bytes) {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            OfficeArchive.check(zip, UNPACKED_BYTES, ExcelFile::tooLarge);
            if (zip.getEntry("xl/workbook.xml") == null) {
                throw TableFile.otherFormat("a ZIP archive or other file with no Excel workbook in it");
            }
            return sheets(OPCPackage.open(new AsDeclared(zip)));
        } catch (BadInput refusal) {
            throw refusal;
        } catch (IOException | SAXException | OpenXML4JException | ParserConfigurationException | RuntimeException e) {
            throw TableFile.refusal("This workbook is damaged, or is in the Strict Open XML format."
                    + " Save it again as an Excel workbook (.xlsx) or as CSV.");
        }
    }

    private static List<Grid> sheets(OPCPackage parts)
            throws IOException, SAXException, OpenXML4JException, ParserConfigurationException {
        XSSFReader workbook = new XSSFReader(parts);
        ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(parts, false);
        Styles styles = workbook.getStylesTable();
        List<Grid> grids = new ArrayList<>();
        long room = TableFile.BYTES;
        for (XSSFReader.SheetIterator sheets = workbook.getSheetIterator(); sheets.hasNext(); ) {
            try (InputStream xml = sheets.next()) {
                ExcelFile sheet = new ExcelFile(room);
                XMLReader parser = XMLHelper.newXMLReader();
                parser.setErrorHandler(new DefaultHandler());
                parser.setContentHandler(sheet.handler(styles, strings));
                parser.parse(new InputSource(xml));
                grids.add(new Grid(sheets.getSheetName(), sheet.text.toString(), ',', Grid.Origin.WORKBOOK));
                room -= sheet.text.length();
            }
        }
        return grids;
    }

    /** POI puts "ERROR:" before an error's value, and only the cell's type tells that from text. */
    private XSSFSheetXMLHandler handler(Styles styles, ReadOnlySharedStringsTable strings) {
        return new XSSFSheetXMLHandler(styles, strings, this, new Unrounded(), false) {
            @Override
            public void startElement(String uri, String name, String qualified, Attributes attributes)
                    throws SAXException {
                if (name.equals("c")) {
                    inErrorCell = "e".equals(attributes.getValue("t"));
                }
                super.startElement(uri, name, qualified, attributes);
            }
        };
    }

    @Override
    public void startRow(int index) {
        write(index - row, "\n");
        row = index;
        column = -1;
        separators = 0;
    }

    @Override
    public void endRow(int index) {}

    @Override
    public void cell(@Nullable String reference, @Nullable String value, @Nullable XSSFComment comment) {
        column = reference == null ? column + 1 : new CellReference(reference).getCol();
        if (value != null && column < Grid.MOST_COLUMNS) {
            write(column - separators, ",");
            separators = column;
            String cell = inErrorCell && value.startsWith("ERROR:") ? value.substring("ERROR:".length()) : value;
            write(1, Cells.quoted(cell));
        }
    }

    private void write(int times, String part) {
        if (text.length() + (long) times * part.length() > room) {
            throw tooLarge();
        }
        text.append(part.repeat(times));
    }

    private static BadInput tooLarge() {
        return TableFile.refusal("The workbook unpacks to more than the limit: 300 MB in all, 50 MB of text in its"
                + " cells, or 10 MB of formatting. Save the sheet as CSV.");
    }

    /** A cell that shows 38.53 may hold 38.53054. */
    private static final class Unrounded extends DataFormatter {
        private static final MathContext EXCEL_DIGITS = new MathContext(15);

        @Override
        public String formatRawCellContents(double value, int formatIndex, String format) {
            return DateUtil.isADateFormat(formatIndex, format) && DateUtil.isValidExcelDate(value)
                    ? DateUtil.getLocalDateTime(value).toLocalDate().toString()
                    : BigDecimal.valueOf(value)
                            .round(EXCEL_DIGITS)
                            .stripTrailingZeros()
                            .toPlainString();
        }
    }

    /** The sizes that an archive declares may be false, so no part is read past its own. */
    private static final class AsDeclared extends ZipFileZipEntrySource {
        AsDeclared(ZipFile zip) {
            super(zip);
        }

        @Override
        public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
            if (entry.getSize() > PART_BYTES && !entry.getName().matches("xl/(worksheets/[^/]+|sharedStrings\\.xml)")) {
                throw tooLarge();
            }
            return BoundedInputStream.builder()
                    .setInputStream(super.getInputStream(entry))
                    .setMaxCount(Math.max(0, entry.getSize()))
                    .get();
        }
    }
}
