package org.greenline.guidelines.importing.outline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.greenline.guidelines.uploads.ImportLimits;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;

class RefusedImportTest {
    private static final byte[] MEGABYTE = " ".repeat(1 << 20).getBytes(UTF_8);

    private final SamplePdf samplePdf = new SamplePdf(page -> {});

    @Test
    void aScannedPdfIsSentForTextRecognition() {
        assertRefused(samplePdf.box(72, 72, 400, 600).bytes(), "scanned");
    }

    @Test
    void anEncryptedPdfIsNamedAsSuch() throws IOException {
        samplePdf
                .at(72, 72, "Closed")
                .document()
                .protect(new StandardProtectionPolicy("owner", "reader", new AccessPermission()));

        assertRefused(samplePdf.bytes(), "encrypted");
    }

    @Test
    void halfAPdfIsDamagedRatherThanHalfImported() {
        byte[] whole = samplePdf.at(72, 72, "1.1 Send one engine.").bytes();

        assertRefused(Arrays.copyOf(whole, whole.length / 2), "damaged");
        assertRefused("%PDF-1.7\nnothing\n%%EOF".getBytes(UTF_8), "damaged");
    }

    @Test
    void filesPastTheLimitsAreToldTheLimit() {
        for (int i = 0; i < 1000; i++) {
            samplePdf.document().addPage(new PDPage());
        }

        assertRefused(samplePdf.bytes(), "1,001 pages; the limit is 1,000");
        assertRefused(new byte[ImportLimits.FILE_BYTES + 1], "25 MB");
        assertRefused("Send one.\n".repeat(100_001).getBytes(UTF_8), "100,000 lines");
    }

    @Test
    void aSmallPdfThatUnpacksWithoutEndIsRefused() throws IOException {
        PDStream content = new PDStream(samplePdf.document());
        content.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
        try (OutputStream out = new DeflaterOutputStream(content.getCOSObject().createRawOutputStream())) {
            fill(out, 101);
        }
        samplePdf.document().getPage(0).setContents(content);

        assertRefused(samplePdf.bytes(), "unpacks to more");
    }

    @Test
    void aSmallWordFileThatUnpacksWithoutEndIsRefused() throws IOException {
        assertRefused(zip("word/document.xml", "", 31), "unpacks to more");
    }

    @Test
    void aWordFileCannotReadOtherFilesThroughItsXml() throws IOException {
        assertRefused(
                zip(
                        "word/document.xml",
                        "<!DOCTYPE d [<!ENTITY e SYSTEM 'pom.xml'>]><document><p><t>&e;</t></p></document>",
                        0),
                "damaged");
    }

    @Test
    void encryptedAndOldWordFilesAreToldApart() throws IOException {
        assertRefused(compound("EncryptedPackage"), "encrypted");
        assertRefused(compound("WordDocument"), ".doc");
    }

    @Test
    void otherFilesAreToldWhatCanBeImported() throws IOException {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);

        assertRefused(noise, "not a PDF, DOCX, Markdown or text file");
        assertRefused(zip("xl/workbook.xml", "<workbook/>", 0), "no Word document");
        assertRefused("{\\rtf1 Send one engine.}".getBytes(UTF_8), "RTF");
        assertRefused(new byte[0], "empty");
        assertRefused(" \n\n".getBytes(UTF_8), "empty");
    }

    private static void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> Outline.of(file)).isInstanceOf(BadInput.class).hasMessageContaining(cause);
    }

    private static byte[] zip(String name, String content, int megabytesMore) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content.getBytes(UTF_8));
            fill(zip, megabytesMore);
        }
        return bytes.toByteArray();
    }

    private static byte[] compound(String entry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream(new byte[16]), entry);
            file.writeFilesystem(bytes);
        }
        return bytes.toByteArray();
    }

    private static void fill(OutputStream out, int megabytes) throws IOException {
        for (int i = 0; i < megabytes; i++) {
            out.write(MEGABYTE);
        }
    }
}
