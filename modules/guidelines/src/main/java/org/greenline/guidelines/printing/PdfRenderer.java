package org.greenline.guidelines.printing;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.greenline.guidelines.Edition;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/** Renders HTML as a PDF: a revision of the manual, or any other page. */
public final class PdfRenderer {
    private static final int REGULAR_WEIGHT = 400;
    private static final int BOLD_WEIGHT = 700;
    private static final String DRAFT = "DRAFT";
    private static final float DRAFT_SIZE = 140;
    private static final float DRAFT_GREY = 0.88f;

    static {
        // It reports every step of every page on the console otherwise.
        XRLog.setLoggingEnabled(false);
    }

    private PdfRenderer() {}

    /** The style sheet can use the embedded font family "Manual". */
    public static byte[] render(String title, String style, Consumer<HtmlElement> body) {
        return render(page(title, style, body), null);
    }

    /** A style sheet that ships beside a class. */
    public static String styleSheet(Class<?> owner, String name) {
        try (InputStream style = Objects.requireNonNull(owner.getResourceAsStream(name))) {
            return new String(style.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] render(Printout printout, boolean allRules) {
        Edition edition = printout.edition();
        String style = styleSheet(PdfRenderer.class, "printout.css") + "@page { margin-top: " + headerPoints(printout)
                + "pt; }";
        return render(
                page(edition.name() + ": " + edition.title(), style, new PrintoutHtml(printout, allRules)::writeTo),
                printout);
    }

    private static byte[] render(Document page, @Nullable Printout printout) {
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.useUriResolver((base, address) -> null);
        builder.useFont(
                () -> EmbeddedFonts.open(EmbeddedFonts.REGULAR),
                EmbeddedFonts.FAMILY,
                REGULAR_WEIGHT,
                FontStyle.NORMAL,
                true);
        builder.useFont(
                () -> EmbeddedFonts.open(EmbeddedFonts.BOLD),
                EmbeddedFonts.FAMILY,
                BOLD_WEIGHT,
                FontStyle.NORMAL,
                true);
        builder.withProducer("Greenline");
        try (PdfBoxRenderer renderer = builder.withW3cDocument(page, null).buildPdfRenderer();
                PDDocument pdf = renderer.createPDFKeepOpen()) {
            if (printout != null) {
                if (!printout.approved()) {
                    stampDraft(pdf);
                }
                PrintedWording.embed(printout.edition(), pdf);
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            pdf.save(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Document page(String title, String style, Consumer<HtmlElement> body) {
        try {
            Document page = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            page.appendChild(page.createElement("html"));
            HtmlElement html = new HtmlElement(page.getDocumentElement()).with("lang", "en");
            HtmlElement head = html.add("head");
            head.add("title").write(title);
            head.add("style").write(style);
            body.accept(html.add("body"));
            return page;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The page's margin does not grow with the header in it, so room is made for long titles and names. */
    private static int headerPoints(Printout printout) {
        Edition edition = printout.edition();
        int titleLines = Math.max(
                        EmbeddedFonts.printable(edition.title()).length() / 38,
                        edition.name().length() / 18)
                + 1;
        int rows = (edition.approvals().size() + PrintoutHtml.APPROVALS_IN_A_ROW - 1) / PrintoutHtml.APPROVALS_IN_A_ROW;
        int longestTitle =
                edition.approvals().stream().mapToInt(String::length).max().orElse(0);
        int longestSigner = printout.signatures().stream()
                .mapToInt(signature -> signature.signedBy().length())
                .max()
                .orElse(0);
        return 72 + 15 * titleLines + rows * (32 + 11 * (longestTitle / 28) + 10 * (longestSigner / 20));
    }

    /** Under the text, which stays legible. */
    private static void stampDraft(PDDocument pdf) throws IOException {
        PDFont font;
        try (InputStream file = EmbeddedFonts.open(EmbeddedFonts.BOLD)) {
            font = PDType0Font.load(pdf, file);
        }
        float width = font.getStringWidth(DRAFT) / 1000 * DRAFT_SIZE;
        for (PDPage page : pdf.getPages()) {
            try (PDPageContentStream ink = new PDPageContentStream(pdf, page, AppendMode.PREPEND, true)) {
                Matrix across = Matrix.getRotateInstance(
                        Math.PI / 4,
                        page.getMediaBox().getWidth() / 2,
                        page.getMediaBox().getHeight() / 2);
                across.translate(-width / 2, -DRAFT_SIZE / 2);
                ink.saveGraphicsState();
                ink.setNonStrokingColor(DRAFT_GREY);
                ink.beginText();
                ink.setFont(font, DRAFT_SIZE);
                ink.setTextMatrix(across);
                ink.showText(DRAFT);
                ink.endText();
                ink.restoreGraphicsState();
            }
        }
    }
}
