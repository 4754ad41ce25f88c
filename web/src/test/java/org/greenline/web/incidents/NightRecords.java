package org.greenline.web.incidents;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import tools.jackson.databind.JsonNode;

/** An incident's log beside its printed forms, as a signed-in browser gets them. */
record NightRecords(Page page, long incident) {

    /** The lines of one kind. */
    List<JsonNode> log(String kind) {
        return Shift.dispatcher()
                .get("/incidents/" + incident + "/log")
                .ok()
                .valueStream()
                .filter(line -> line.get("kind").asString().equals(kind))
                .toList();
    }

    /** When the first line of the kind that names the unit, and has these words, was logged. */
    Optional<Instant> loggedAt(String kind, String unit, String words) {
        Pattern named = Pattern.compile("\\b" + unit + "\\b");
        return log(kind).stream()
                .filter(line -> named.matcher(line.get("text").asString()).find()
                        && line.get("text").asString().contains(words))
                .map(line -> Instant.parse(line.get("at").asString()))
                .findFirst();
    }

    /** With no spaces, since a line may break anywhere. */
    String printed(String file) {
        APIResponse answer = page.request().get("/api/v1/records/" + incident + "/" + file);
        assertThat(answer.status()).as(file).isEqualTo(200);
        try (PDDocument pdf = Loader.loadPDF(answer.body())) {
            return unspaced(new PDFTextStripper().getText(pdf));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String unspaced(String text) {
        return text.replaceAll("\\s+", "");
    }
}
