package org.greenline.review.records;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.greenline.guidelines.printing.HtmlElement;
import org.greenline.guidelines.printing.PdfRenderer;
import org.greenline.schema.incidents.Incident;
import org.jspecify.annotations.Nullable;

/** What the printed forms share: the heading, a footer on each page, boxes, tables and the centre's times. */
record FormLayout(Incident incident, String by, Instant at, ZoneId zone) {
    private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss zzz", Locale.US);
    private static final DateTimeFormatter BRIEF = DateTimeFormatter.ofPattern("MM-dd HH:mm:ss zzz", Locale.US);

    byte[] print(String title, boolean landscape, Consumer<HtmlElement> content) {
        String name = title + ", incident #" + incident.id();
        String style = PdfRenderer.styleSheet(FormLayout.class, "records.css")
                + (landscape ? "@page { size: letter landscape; }" : "");
        return PdfRenderer.render(name, style, body -> {
            body.add("div", "footer")
                    .write((incident.sample() ? "SAMPLE DATA. " : "") + name + ". Printed by " + by + ", " + full(at)
                            + ". ")
                    .add("span", "folio");
            body.add("h1").write(title);
            if (incident.sample()) {
                body.add("p", "banner").write("Sample data: this incident never happened.");
            }
            if (incident.closedAt() == null) {
                body.add("p", "banner").write("The incident is still open. This is how it stood when it was printed.");
            }
            if (incident.mergedInto() != null) {
                body.add("p", "banner")
                        .write("Merged into incident #" + incident.mergedInto() + ", whose record goes on from here.");
            }
            content.accept(body);
        });
    }

    /** The last box of an ICS form. The signature is for a person to add. */
    void preparedBy(HtmlElement body, int box) {
        boxes(
                body,
                box + ". Prepared by",
                by + ", from the dispatch log",
                "Position/title",
                "",
                "Signature",
                "",
                "Date/time",
                full(at));
    }

    String full(@Nullable Instant instant) {
        return instant == null ? "" : FULL.format(instant.atZone(zone));
    }

    /** With the zone, since an hour comes twice on the night that the clocks go back. */
    String brief(@Nullable Instant instant) {
        return instant == null ? "" : BRIEF.format(instant.atZone(zone));
    }

    /** On two lines, for a narrow column, in which it would otherwise break at a colon. */
    String stacked(@Nullable Instant instant) {
        return brief(instant).replaceFirst(" ", "\n");
    }

    /** A row of boxes, from labels and values in turn. */
    static void boxes(HtmlElement body, String... labelled) {
        HtmlElement row = body.add("table", "boxes").add("tr");
        for (int n = 0; n < labelled.length; n += 2) {
            HtmlElement box = row.add("td");
            box.add("div", "label").write(labelled[n]);
            lines(box, labelled[n + 1]);
        }
    }

    /** Returns the table's body. Its headings repeat on each page. */
    static HtmlElement table(HtmlElement body, String styleClass, List<String> headings) {
        HtmlElement table = body.add("table", "list " + styleClass);
        HtmlElement row = table.add("thead").add("tr");
        for (int n = 0; n < headings.size(); n++) {
            row.add("th", "c" + (n + 1)).write(headings.get(n));
        }
        return table.add("tbody");
    }

    static HtmlElement row(HtmlElement table, String... cells) {
        HtmlElement row = table.add("tr");
        for (String cell : cells) {
            lines(row.add("td"), cell);
        }
        return row;
    }

    /** Text as it was typed, with its line breaks. */
    static void lines(HtmlElement parent, String text) {
        text.lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> parent.add("p").write(line));
    }
}
