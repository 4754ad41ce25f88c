package org.greenline.guidelines.importing.pdf;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.importing.source.SourceText;
import org.greenline.guidelines.printing.PrintedWording;
import org.greenline.guidelines.uploads.ImportLimits;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads a PDF, once it is known to be whole, open and within the limits. */
public final class PdfFile {
    private static final int TAIL = 4096;
    private static final int PAGES_NAMED = 20;

    private long unpacked;

    private PdfFile() {}

    public static SourceText read(byte[] bytes) {
        // PDFBox would salvage the first pages of a broken download and say nothing of the rest.
        int tail = Math.min(bytes.length, TAIL);
        if (!new String(bytes, bytes.length - tail, tail, StandardCharsets.ISO_8859_1).contains("%%EOF")) {
            throw ImportLimits.damaged("PDF", "its end is missing");
        }
        try (PDDocument document = Loader.loadPDF(bytes)) {
            if (!document.getCurrentAccessPermission().canExtractContent()) {
                throw ImportLimits.refusal(
                        "This PDF is encrypted, and forbids copying its text. Import a copy without that protection.");
            }
            ImportLimits.requirePages(document.getNumberOfPages());
            new PdfFile().requireBounded(document);
            return source(
                    PdfPageCollector.pagesOf(document),
                    document.getNumberOfPages(),
                    PrintedWording.in(document).orElse(null));
        } catch (InvalidPasswordException e) {
            throw ImportLimits.refusal("This PDF is encrypted with a password. Import a copy saved without one.");
        } catch (BadInput refusal) {
            throw refusal;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw ImportLimits.damaged("PDF", "its pages cannot be read");
        }
    }

    private static SourceText source(List<PdfPage> pages, int count, @Nullable PrintedWording printed) {
        List<SourceLine> lines = PdfLines.of(pages);
        String text = lines.stream().map(SourceLine::words).collect(joining());
        if (text.isBlank()) {
            throw ImportLimits.refusal("This PDF has no text: it is probably scanned. " + ImportLimits.RECOGNISE);
        }
        if (text.codePoints().filter(Character::isLetterOrDigit).count() < text.length() / 4) {
            throw ImportLimits.refusal(
                    "This PDF's fonts do not say which letters they draw, so it has no readable text. "
                            + ImportLimits.RECOGNISE);
        }
        List<Integer> unread = new ArrayList<>();
        for (int page = 1; page <= count; page++) {
            unread.add(page);
        }
        lines.forEach(line -> unread.remove(Integer.valueOf(line.place().page())));
        List<String> warnings = new ArrayList<>();
        if (!unread.isEmpty()) {
            warnings.add("No text was found on page "
                    + unread.stream().limit(PAGES_NAMED).map(String::valueOf).collect(joining(", "))
                    + (unread.size() > PAGES_NAMED ? " and others" : "")
                    + ". Anything scanned or drawn there is not imported.");
        }
        return new SourceText(
                lines, pages.stream().flatMap(page -> page.margins().stream()).toList(), warnings, printed);
    }

    /** Unpacks every stream but the pictures, which are never read. */
    private void requireBounded(PDDocument document) throws IOException {
        for (Map.Entry<COSObjectKey, Long> entry :
                Map.copyOf(document.getDocument().getXrefTable()).entrySet()) {
            boolean packedInAnother = entry.getValue() < 0;
            if (!packedInAnother
                    && document.getDocument().getObjectFromPool(entry.getKey()).getObject() instanceof COSStream stream
                    && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))
                    && !COSName.EMBEDDED_FILE.equals(stream.getCOSName(COSName.TYPE))
                    && !stream.containsKey(COSName.WIDTH)
                    && stream.getLength() > 0) {
                unpack(stream);
            }
        }
    }

    private void unpack(COSStream stream) throws IOException {
        COSBase named = stream.getFilters();
        List<? extends COSBase> filters =
                named instanceof COSArray array ? array.toList() : named == null ? List.of() : List.of(named);
        try (InputStream raw = stream.createRawInputStream()) {
            InputStream packed = raw;
            for (int i = 0; i < filters.size(); i++) {
                Counted out = new Counted();
                FilterFactory.INSTANCE.getFilter((COSName) filters.get(i)).decode(packed, out, stream, i);
                packed = new ByteArrayInputStream(out.toByteArray());
            }
        }
    }

    private final class Counted extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int b) {
            add(1);
            super.write(b);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            add(length);
            super.write(bytes, offset, length);
        }

        private void add(int bytes) {
            unpacked += bytes;
            if (unpacked > ImportLimits.UNPACKED_BYTES) {
                throw ImportLimits.unpacksTooLarge();
            }
        }
    }
}
