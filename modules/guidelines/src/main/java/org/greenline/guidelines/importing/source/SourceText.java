package org.greenline.guidelines.importing.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.greenline.guidelines.importing.pdf.PdfFile;
import org.greenline.guidelines.importing.word.WordFile;
import org.greenline.guidelines.printing.PrintedWording;
import org.greenline.guidelines.uploads.ImportLimits;
import org.greenline.guidelines.uploads.OfficeArchive;
import org.jspecify.annotations.Nullable;

/**
 * All the text of a file.
 *
 * @param margins what the file itself marks as no part of the body: page headers, footers, watermarks
 * @param warnings what could not be read, or had to be guessed
 * @param printed what a PDF that Greenline printed holds as data
 */
public record SourceText(
        List<SourceLine> lines,
        List<SourceLine> margins,
        List<String> warnings,
        @Nullable PrintedWording printed) {
    private static final int OPENING = 1024;

    public SourceText(List<SourceLine> lines, List<SourceLine> margins, List<String> warnings) {
        this(lines, margins, warnings, null);
    }

    /** The format is told from the bytes: names and declared types are too often wrong. */
    public static SourceText read(byte[] bytes) {
        if (bytes.length > ImportLimits.FILE_BYTES) {
            throw ImportLimits.refusal(ImportLimits.TOO_LARGE);
        }
        SourceText source = bytes.length == 0 ? new SourceText(List.of(), List.of(), List.of()) : byFormat(bytes);
        if (source.lines().isEmpty()) {
            throw ImportLimits.refusal("The file is empty: it holds no text.");
        }
        return new SourceText(inParts(source.lines()), inParts(source.margins()), source.warnings(), source.printed());
    }

    private static List<SourceLine> inParts(List<SourceLine> lines) {
        return lines.stream().flatMap(line -> line.inParts().stream()).toList();
    }

    private static SourceText byFormat(byte[] bytes) {
        String opening = new String(bytes, 0, Math.min(bytes.length, OPENING), StandardCharsets.ISO_8859_1);
        if (opening.lines().anyMatch(line -> line.matches("\\P{Alnum}*%PDF-\\d.*")) || opening.startsWith("%PDF")) {
            return PdfFile.read(bytes);
        }
        if (opening.toLowerCase(Locale.ROOT).matches("(?s)\\P{Alnum}*<(!doctype html|html|\\?xml).*")) {
            throw ImportLimits.otherFormat("a web page or XML file");
        }
        return switch (FileMagic.valueOf(bytes)) {
            case OOXML -> WordFile.read(bytes);
            case OLE2 ->
                throw OfficeArchive.isEncryptedOfficeFile(bytes)
                        ? OfficeArchive.encrypted()
                        : ImportLimits.otherFormat("an old Office file (.doc or the like)");
            case RTF -> throw ImportLimits.otherFormat("an RTF file");
            case JPEG, PNG, GIF, TIFF ->
                throw ImportLimits.refusal("This is a picture, with no text to read. " + ImportLimits.RECOGNISE);
            default -> TextFile.read(bytes);
        };
    }
}
