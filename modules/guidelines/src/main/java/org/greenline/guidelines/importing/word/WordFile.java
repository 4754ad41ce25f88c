package org.greenline.guidelines.importing.word;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilder;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.importing.source.SourceText;
import org.greenline.guidelines.importing.source.WhitespaceTables;
import org.greenline.guidelines.uploads.ImportLimits;
import org.greenline.guidelines.uploads.OfficeArchive;
import org.greenline.kernel.BadInput;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a DOCX file. It walks the XML itself, since POI's paragraph model evaluates no automatic numbers and passes
 * over text boxes and content controls.
 */
public final class WordFile {
    private static final String FORMAT = "Word file";
    private static final long XML_BYTES = 30L * 1024 * 1024;

    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;
    private long unpacked;

    private WordFile(ZipFile zip) {
        this.zip = zip;
        entries = Collections.list(zip.getEntries());
    }

    public static SourceText read(byte[] bytes) {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            return new WordFile(zip).source();
        } catch (BadInput refusal) {
            throw refusal;
        } catch (IOException | SAXException | RuntimeException | StackOverflowError e) {
            throw ImportLimits.damaged(FORMAT, "it cannot be unpacked and read");
        }
    }

    private SourceText source() throws IOException, SAXException {
        OfficeArchive.check(zip, ImportLimits.UNPACKED_BYTES, ImportLimits::unpacksTooLarge);
        List<WordElement> bodies = parts("word/document\\d*");
        if (bodies.isEmpty()) {
            throw ImportLimits.otherFormat("a ZIP archive, spreadsheet or other file with no Word document in it");
        }
        for (WordElement properties : parts("docProps/app")) {
            properties
                    .find("Pages")
                    .map(pages -> pages.element().getTextContent())
                    .filter(pages -> pages.matches("\\d{1,9}"))
                    .ifPresent(pages -> ImportLimits.requirePages(Integer.parseInt(pages)));
        }
        Map<String, WordElement> notes = new HashMap<>();
        parts("word/(foot|end)notes")
                .forEach(part -> part.children().forEach(note -> notes.put(note.name() + note.attribute("id"), note)));
        WordStyles styles = new WordStyles(parts("word/styles\\d*"));
        WordText text = new WordText(styles, new WordNumbering(parts("word/numbering\\d*"), styles), notes);

        List<SourceLine> lines = withWords(text.linesOf(bodies.get(0)));
        ImportLimits.requireText(
                lines.stream().mapToLong(line -> line.text().length()).sum(), lines.size());
        List<SourceLine> margins = new ArrayList<>();
        parts("word/header\\d*").forEach(part -> margins.addAll(text.linesOf(part)));
        parts("word/footer\\d*").forEach(part -> margins.addAll(text.linesOf(part)));
        return new SourceText(WhitespaceTables.marked(lines), withWords(margins), warnings(bodies.get(0)));
    }

    private static List<String> warnings(WordElement body) {
        List<String> warnings = new ArrayList<>();
        if (has(body, "ins") || has(body, "del")) {
            warnings.add("The file has tracked changes. They were read as if accepted.");
        }
        if (has(body, "pic") || has(body, "object") || has(body, "altChunk")) {
            warnings.add("The file has pictures or embedded files, which are not imported.");
        }
        return warnings;
    }

    private static boolean has(WordElement part, String name) {
        return part.element().getElementsByTagNameNS("*", name).item(0) != null;
    }

    private static List<SourceLine> withWords(List<SourceLine> lines) {
        return lines.stream().filter(line -> !line.words().isEmpty()).toList();
    }

    /** The sizes that an archive declares may be false, so what is unpacked is counted. */
    private List<WordElement> parts(String names) throws IOException, SAXException {
        List<WordElement> parts = new ArrayList<>();
        for (ZipArchiveEntry entry : entries) {
            if (entry.getName().matches("/?" + names + "\\.xml")) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] xml = in.readNBytes((int) (XML_BYTES - unpacked) + 1);
                    unpacked += xml.length;
                    if (unpacked > XML_BYTES) {
                        throw ImportLimits.unpacksTooLarge();
                    }
                    DocumentBuilder parser = DocumentHelper.newDocumentBuilder();
                    // A bad upload is no fault of the server's, so it stays out of the log.
                    parser.setErrorHandler(new DefaultHandler());
                    parts.add(new WordElement(
                            parser.parse(new ByteArrayInputStream(xml)).getDocumentElement()));
                }
            }
        }
        return parts;
    }
}
