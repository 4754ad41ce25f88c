package org.greenline.guidelines.importing.outline;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.util.Matrix;

/** Writes letter-size PDFs for tests. Places are in points from the top left corner. */
final class SamplePdf {
    private final PDDocument document = new PDDocument();
    private final PDFont regular = new PDType1Font(FontName.HELVETICA);
    private final PDFont bold = new PDType1Font(FontName.HELVETICA_BOLD);
    private final Consumer<SamplePdf> furniture;
    private float y;

    private interface Drawing {
        void on(PDPageContentStream page) throws IOException;
    }

    /** @param furniture draws each page's header and footer */
    SamplePdf(Consumer<SamplePdf> furniture) {
        this.furniture = furniture;
        newPage();
    }

    SamplePdf newPage() {
        document.addPage(new PDPage());
        y = 130;
        furniture.accept(this);
        return this;
    }

    int page() {
        return document.getNumberOfPages();
    }

    PDDocument document() {
        return document;
    }

    SamplePdf at(float left, float top, String text) {
        return put(regular, 11, Matrix.getTranslateInstance(left, 792 - top), text);
    }

    SamplePdf boldAt(float left, float top, float size, String text) {
        return put(bold, size, Matrix.getTranslateInstance(left, 792 - top), text);
    }

    SamplePdf watermark(String text) {
        return put(bold, 90, Matrix.getRotateInstance(Math.PI / 4, 200, 250), text);
    }

    SamplePdf box(float left, float top, float width, float height) {
        return draw(page -> {
            page.addRect(left, 792 - top - height, width, height);
            page.stroke();
        });
    }

    SamplePdf heading(float size, String text) {
        boldAt(72, y, size, text);
        return down(size + 10);
    }

    /** Wraps the text, with its number hanging to the left, and turns the page where it must. */
    SamplePdf paragraph(float indent, String number, String text) {
        float left = 72 + indent + (number.isEmpty() ? 0 : 44);
        at(72 + indent, y, number);
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (left + width(line + " " + word) > 540) {
                at(left, y, line).down(13);
                line = "";
            }
            line = (line + " " + word).strip();
        }
        return at(left, y, line).down(21);
    }

    SamplePdf down(float points) {
        y += points;
        return y > 660 ? newPage() : this;
    }

    byte[] bytes() {
        try (document) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private float width(String text) {
        try {
            return regular.getStringWidth(text) * 11 / 1000;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SamplePdf put(PDFont font, float size, Matrix place, String text) {
        return draw(page -> {
            page.beginText();
            page.setFont(font, size);
            page.setTextMatrix(place);
            page.showText(text);
            page.endText();
        });
    }

    private SamplePdf draw(Drawing drawing) {
        try (PDPageContentStream page =
                new PDPageContentStream(document, document.getPage(page() - 1), AppendMode.APPEND, false)) {
            drawing.on(page);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
