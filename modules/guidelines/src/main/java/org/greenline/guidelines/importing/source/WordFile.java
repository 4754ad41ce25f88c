package org.greenline.guidelines.importing.source;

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
import org.greenline.kernel.BadInput;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a DOCX file. It walks the XML itself, since POI's paragraph model evaluates no automatic numbers and passes
 * over text boxes and content controls.
 */
final class WordFile {
    private static final String FORMAT = "Word file";
    private static final long XML_BYTES = 30L * 1024 * 1024;

    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;
    private long unpacked;

    private WordFile(ZipFile zip) {
        this.zip = zip;
        entries = Collections.list(zip.getEntries());
    }

    static Source read(byte[] bytes) {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            return new WordFile(zip).source();
        } catch (BadInput refusal) {
            throw refusal;
        } catch (IOException | SAXException | RuntimeException | StackOverflowError e) {
            throw Limits.damaged(FORMAT, "it cannot be unpacked and read");
        }
    }

    private Source source() throws IOException, SAXException {
        Archive.check(zip, Limits.UNPACKED_BYTES, Limits::unpacksTooLarge);
        List<Xml> bodies = parts("word/document\\d*");
        if (bodies.isEmpty()) {
            throw Limits.otherFormat("a ZIP archive, spreadsheet or other file with no Word document in it");
        }
        for (Xml properties : parts("docProps/app")) {
            properties
                    .find("Pages")
                    .map(pages -> pages.element().getTextContent())
                    .filter(pages -> pages.matches("\\d{1,9}"))
                    .ifPresent(pages -> Limits.requirePages(Integer.parseInt(pages)));
        }
        Map<String, Xml> notes = new HashMap<>();
        parts("word/(foot|end)notes")
                .forEach(part -> part.children().forEach(note -> notes.put(note.name() + note.attribute("id"), note)));
        WordStyles styles = new WordStyles(parts("word/styles\\d*"));
        WordText text = new WordText(styles, new WordNumbering(parts("word/numbering\\d*"), styles), notes);

        List<Line> lines = withWords(text.linesOf(bodies.get(0)));
        Limits.requireText(
                lines.stream().mapToLong(line -> line.text().length()).sum(), lines.size());
        List<Line> margins = new ArrayList<>();
        parts("word/header\\d*").forEach(part -> margins.addAll(text.linesOf(part)));
        parts("word/footer\\d*").forEach(part -> margins.addAll(text.linesOf(part)));
        return new Source(Rows.marked(lines), withWords(margins), warnings(bodies.get(0)));
    }

    private static List<String> warnings(Xml body) {
        List<String> warnings = new ArrayList<>();
        if (has(body, "ins") || has(body, "del")) {
            warnings.add("The file has tracked changes. They were read as if accepted.");
        }
        if (has(body, "pic") || has(body, "object") || has(body, "altChunk")) {
            warnings.add("The file has pictures or embedded files, which are not imported.");
        }
        return warnings;
    }

    private static boolean has(Xml part, String name) {
        return part.element().getElementsByTagNameNS("*", name).item(0) != null;
    }

    private static List<Line> withWords(List<Line> lines) {
        return lines.stream().filter(line -> !line.words().isEmpty()).toList();
    }

    /** The sizes that an archive declares may be false, so what is unpacked is counted. */
    private List<Xml> parts(String names) throws IOException, SAXException {
        List<Xml> parts = new ArrayList<>();
        for (ZipArchiveEntry entry : entries) {
            if (entry.getName().matches("/?" + names + "\\.xml")) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] xml = in.readNBytes((int) (XML_BYTES - unpacked) + 1);
                    unpacked += xml.length;
                    if (unpacked > XML_BYTES) {
                        throw Limits.unpacksTooLarge();
                    }
                    DocumentBuilder parser = DocumentHelper.newDocumentBuilder();
                    // A bad upload is no fault of the server's, so it stays out of the log.
                    parser.setErrorHandler(new DefaultHandler());
                    parts.add(
                            new Xml(parser.parse(new ByteArrayInputStream(xml)).getDocumentElement()));
                }
            }
        }
        return parts;
    }
}
