package org.greenline.tables.files;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.greenline.guidelines.uploads.OfficeArchive;
import org.greenline.guidelines.uploads.TextDecoder;
import org.greenline.kernel.BadInput;

/**
 * An uploaded file, unpacked and decoded.
 *
 * @param grids the ways to read it: one for each sheet of a workbook, or for each separator that a text may use
 */
public record TableFile(List<Grid> grids, List<String> warnings) implements Serializable {
    public static final int BYTES = 50 * 1024 * 1024;
    public static final String TOO_LARGE = "The file is larger than the limit of 50 MB.";

    private static final Pattern ACCENTED = Pattern.compile("[A-Za-z]{0,20}+[^\\x00-\\x7F]\\p{L}{0,20}");
    private static final int OPENING = 200;

    /** The format is told from the bytes: names and declared types are too often wrong. */
    public static TableFile read(byte[] bytes) {
        if (bytes.length > BYTES) {
            throw refusal(TOO_LARGE);
        }
        if (bytes.length == 0) {
            throw refusal("The file is empty.");
        }
        return switch (FileMagic.valueOf(bytes)) {
            case OOXML -> new TableFile(ExcelFile.read(bytes), List.of());
            case OLE2 ->
                throw OfficeArchive.isEncryptedOfficeFile(bytes)
                        ? OfficeArchive.encrypted()
                        : otherFormat("an old Office file (.xls or the like)");
            case PDF -> throw otherFormat("a PDF");
            default -> text(bytes);
        };
    }

    static BadInput refusal(String why) {
        return new BadInput("file", why);
    }

    static BadInput otherFormat(String what) {
        return refusal(
                "This is " + what + ". Save it as CSV, as an Excel workbook (.xlsx) or as GeoJSON, and import that.");
    }

    private static TableFile text(byte[] bytes) {
        TextDecoder.Decoded decoded = TextDecoder.read(bytes, new ArrayList<>())
                .orElseThrow(() -> refusal("This is not a CSV, Excel (.xlsx) or GeoJSON file, or it is damaged."));
        String text = decoded.text().replace("\r\r\n", "\n");
        String opening = text.substring(0, Math.min(text.length(), OPENING)).stripLeading();
        if (opening.toLowerCase(Locale.ROOT).matches("(?s)<(!doctype|html|table|\\?xml).*")) {
            throw otherFormat("a web page or XML file");
        }
        if (text.indexOf('\uFFFD') >= 0) {
            throw refusal("Line %,d has a character that cannot be read. Correct it, and save the file as CSV UTF-8."
                    .formatted(text.substring(0, text.indexOf('\uFFFD') + 1)
                            .lines()
                            .count()));
        }
        if (opening.startsWith("{")) {
            return new TableFile(List.of(GeoJsonFile.read(text)), guessed(decoded));
        }
        return new TableFile(
                Stream.of(',', ';', '\t', '|')
                        .map(separator -> new Grid("", text, separator, Grid.Origin.TEXT))
                        .toList(),
                guessed(decoded));
    }

    /** Only the user can tell one code page from another, so they are shown a word that depends on it. */
    private static List<String> guessed(TextDecoder.Decoded decoded) {
        if (decoded.charset().contains(StandardCharsets.UTF_8)) {
            return List.of();
        }
        Matcher accented = ACCENTED.matcher(decoded.text());
        return List.of("The file is not Unicode, and was read as %s. If “%s” looks wrong, save it as CSV UTF-8."
                .formatted(decoded.charset().name(), accented.find() ? accented.group() : ""));
    }
}
