package org.greenline.web.guidelines;

import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIOutput;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.ResponseWriter;
import java.io.IOException;
import java.util.List;
import org.greenline.guidelines.comparison.Line;
import org.greenline.guidelines.comparison.Line.Shape;
import org.greenline.guidelines.comparison.Line.Span;
import org.greenline.guidelines.comparison.Mark;
import org.greenline.guidelines.comparison.Wording;

/**
 * Writes a {@link Wording} as paragraphs, lists and tables, with {@code ins} and {@code del} around what changed. With
 * {@code inline="true"} it writes the words alone. Whatever an author typed is written as text.
 */
@FacesComponent(createTag = true, namespace = "urn:greenline:manual", tagName = "prose")
public class WordingRenderer extends UIOutput {

    public WordingRenderer() {
        setRendererType(null);
    }

    @Override
    public void encodeEnd(FacesContext faces) throws IOException {
        if (!(getValue() instanceof Wording wording)) {
            return;
        }
        ResponseWriter out = faces.getResponseWriter();
        List<Line> lines = wording.lines();
        if ("true".equals(getAttributes().get("inline"))) {
            words(
                    out,
                    lines.stream()
                            .flatMap(line -> line.cells().stream())
                            .flatMap(List::stream)
                            .toList());
            return;
        }
        for (int next = 0; next < lines.size(); ) {
            next = switch (lines.get(next).shape()) {
                case PARAGRAPH -> paragraph(out, lines, next);
                case ITEM -> list(out, lines, next, 1);
                case ROW -> table(out, lines, next);
            };
        }
    }

    private static int paragraph(ResponseWriter out, List<Line> lines, int first) throws IOException {
        element(out, "p", lines.get(first).cells().get(0));
        return first + 1;
    }

    private static int list(ResponseWriter out, List<Line> lines, int first, int level) throws IOException {
        int next = first;
        out.startElement("ul", null);
        while (next < lines.size() && lines.get(next).level() >= level) {
            out.startElement("li", null);
            Line item = lines.get(next++);
            words(out, item.cells().get(0));
            if (next < lines.size() && lines.get(next).level() > item.level()) {
                next = list(out, lines, next, item.level() + 1);
            }
            out.endElement("li");
        }
        out.endElement("ul");
        return next;
    }

    private static int table(ResponseWriter out, List<Line> lines, int first) throws IOException {
        int next = first;
        // A table that is too wide for its place scrolls there, by keyboard too.
        out.startElement("div", null);
        out.writeAttribute("class", "table-frame", null);
        out.writeAttribute("tabindex", "0", null);
        out.startElement("table", null);
        for (; next < lines.size() && lines.get(next).shape() == Shape.ROW; next++) {
            out.startElement("tr", null);
            for (List<Span> cell : lines.get(next).cells()) {
                element(out, next == first && !cell.isEmpty() ? "th" : "td", cell);
            }
            out.endElement("tr");
        }
        out.endElement("table");
        out.endElement("div");
        return next;
    }

    private static void element(ResponseWriter out, String name, List<Span> spans) throws IOException {
        out.startElement(name, null);
        words(out, spans);
        out.endElement(name);
    }

    private static void words(ResponseWriter out, List<Span> spans) throws IOException {
        String gap = "";
        for (Span span : spans) {
            out.writeText(gap, null);
            gap = " ";
            if (span.mark() == Mark.KEPT) {
                out.writeText(span.text(), null);
            } else {
                String name = span.mark() == Mark.ADDED ? "ins" : "del";
                out.startElement(name, null);
                out.writeText(span.text(), null);
                out.endElement(name);
            }
        }
    }
}
