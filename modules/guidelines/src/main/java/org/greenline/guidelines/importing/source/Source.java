package org.greenline.guidelines.importing.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.apache.poi.poifs.filesystem.FileMagic;

/**
 * All the text of a file.
 *
 * @param margins what the file itself marks as no part of the body: page headers, footers, watermarks
 * @param warnings what could not be read, or had to be guessed
 */
public record Source(List<Line> lines, List<Line> margins, List<String> warnings) {
    private static final int OPENING = 1024;

    /** The format is told from the bytes: names and declared types are too often wrong. */
    public static Source read(byte[] bytes) {
        if (bytes.length > Limits.FILE_BYTES) {
            throw Limits.refusal(Limits.TOO_LARGE);
        }
        Source source = bytes.length == 0 ? new Source(List.of(), List.of(), List.of()) : byFormat(bytes);
        if (source.lines().isEmpty()) {
            throw Limits.refusal("The file is empty: it holds no text.");
        }
        return new Source(inParts(source.lines()), inParts(source.margins()), source.warnings());
    }

    private static List<Line> inParts(List<Line> lines) {
        return lines.stream().flatMap(line -> line.inParts().stream()).toList();
    }

    private static Source byFormat(byte[] bytes) {
        String opening = new String(bytes, 0, Math.min(bytes.length, OPENING), StandardCharsets.ISO_8859_1);
        if (opening.lines().anyMatch(line -> line.matches("\\P{Alnum}*%PDF-\\d.*")) || opening.startsWith("%PDF")) {
            return PdfFile.read(bytes);
        }
        if (opening.toLowerCase(Locale.ROOT).matches("(?s)\\P{Alnum}*<(!doctype html|html|\\?xml).*")) {
            throw Limits.otherFormat("a web page or XML file");
        }
        return switch (FileMagic.valueOf(bytes)) {
            case OOXML -> WordFile.read(bytes);
            case OLE2 ->
                throw Archive.isEncryptedOfficeFile(bytes)
                        ? Archive.encrypted()
                        : Limits.otherFormat("an old Office file (.doc or the like)");
            case RTF -> throw Limits.otherFormat("an RTF file");
            case JPEG, PNG, GIF, TIFF ->
                throw Limits.refusal("This is a picture, with no text to read. " + Limits.RECOGNISE);
            default -> TextFile.read(bytes);
        };
    }
}
