package org.greenline.guidelines.printing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.uploads.ImportLimits;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.core.JacksonException;

/**
 * The wording of a printout, kept as data inside its PDF. An import then gets it back exactly, where a reading of the pages
 * would have to guess which lines are wording and which are notes, rules or marks of change.
 *
 * @param pages a checksum of what the pages draw, so that the data of a PDF that was edited afterwards is not believed
 * @param clauses without their rules
 */
public record PrintedWording(String document, String title, LocalDate date, List<ClauseText> clauses, String pages) {
    private static final COSName KEY = COSName.getPDFName("GreenlineWording");

    static void embed(Edition edition, PDDocument pdf) throws IOException {
        List<ClauseText> clauses =
                edition.clauses().stream().map(clause -> clause.with(List.of())).toList();
        PrintedWording wording =
                new PrintedWording(edition.document(), edition.title(), edition.date(), clauses, checksum(pdf));
        COSStream stream = pdf.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(DataFormat.JSON.writeValueAsBytes(wording));
        }
        pdf.getDocumentCatalog().getCOSObject().setItem(KEY, stream);
    }

    /** Empty unless Greenline printed the PDF, and its pages are as they were then. */
    public static Optional<PrintedWording> in(PDDocument pdf) throws IOException {
        COSStream stream = pdf.getDocumentCatalog().getCOSObject().getCOSStream(KEY);
        // The importer checks the unpacked size of every stream but those that claim to be pictures or attachments.
        if (stream == null
                || Stream.of(COSName.TYPE, COSName.SUBTYPE, COSName.WIDTH).anyMatch(stream::containsKey)) {
            return Optional.empty();
        }
        try (InputStream data = stream.createInputStream()) {
            PrintedWording wording = DataFormat.bind(DataFormat.JSON.readTree(data), PrintedWording.class);
            return checksum(pdf).equals(wording.pages()) && wording.clauses().size() <= ImportLimits.CLAUSES
                    ? Optional.of(wording)
                    : Optional.empty();
        } catch (JacksonException | BadInput unreadable) {
            return Optional.empty();
        }
    }

    private static String checksum(PDDocument pdf) throws IOException {
        CRC32 checksum = new CRC32();
        for (PDPage page : pdf.getPages()) {
            try (InputStream drawn = new CheckedInputStream(page.getContents(), checksum)) {
                drawn.transferTo(OutputStream.nullOutputStream());
            }
        }
        return Long.toHexString(checksum.getValue());
    }
}
