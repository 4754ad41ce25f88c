package org.greenline.guidelines.importing.pdf;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.greenline.guidelines.importing.pdf.PdfPage.Stroke;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.uploads.ImportLimits;

/** Collects the letters and the ruled lines of each page, as PDFBox plays its drawing commands. */
final class PdfPageCollector extends PDFTextStripper {
    private static final int MOST_COMMANDS = 30_000_000;
    private static final int MOST_STROKES = 5_000;
    private static final float HAIRLINE = 3;
    private static final Set<String> PAINTING = Set.of("S", "s", "f", "F", "f*", "B", "B*", "b", "b*");

    private final List<PdfPage> pages = new ArrayList<>();
    private final List<TextPosition> marginal = new ArrayList<>();
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Stroke> path = new ArrayList<>();
    private final Deque<Boolean> inMargin = new ArrayDeque<>();
    private Point2D.Float pen = new Point2D.Float();
    private long letters;
    private long commands;

    static List<PdfPage> pagesOf(PDDocument document) throws IOException {
        PdfPageCollector collector = new PdfPageCollector();
        collector.setShouldSeparateByBeads(false);
        collector.writeText(document, Writer.nullWriter());
        return collector.pages;
    }

    @Override
    public void beginMarkedContentSequence(COSName tag, COSDictionary properties) {
        inMargin.push(properties != null && "Pagination".equals(properties.getNameAsString(COSName.TYPE)));
        super.beginMarkedContentSequence(tag, properties);
    }

    @Override
    public void endMarkedContentSequence() {
        inMargin.poll();
        super.endMarkedContentSequence();
    }

    @Override
    protected void processTextPosition(TextPosition letter) {
        ImportLimits.requireText(++letters, 0);
        if (inMargin.contains(true)) {
            marginal.add(letter);
        } else {
            super.processTextPosition(letter);
        }
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        // Forms that call each other can draw without end from a small file.
        if (++commands > MOST_COMMANDS) {
            throw ImportLimits.unpacksTooLarge();
        }
        String name = operator.getName();
        if (name.equals("m") || name.equals("l") || name.equals("re")) {
            trace(
                    name,
                    operands.stream()
                            .filter(COSNumber.class::isInstance)
                            .map(n -> ((COSNumber) n).floatValue())
                            .toList());
        } else if (name.equals("n") || PAINTING.contains(name)) {
            if (!name.equals("n") && strokes.size() < MOST_STROKES) {
                paint(Character.toLowerCase(name.charAt(0)) != 'f');
            }
            path.clear();
        }
        super.processOperator(operator, operands);
    }

    @Override
    protected void writePage() {
        Map<Long, List<TextPosition>> byAngle = charactersByArticle.stream()
                .flatMap(List::stream)
                .collect(groupingBy(PdfPageCollector::angle, TreeMap::new, toList()));
        long reading = byAngle.keySet().stream()
                .max(Comparator.comparingInt(
                        a -> byAngle.getOrDefault(a, List.of()).size()))
                .orElse(0L);
        List<SourceLine> margins = new ArrayList<>();
        PdfTextRuns.of(marginal.stream()
                        .filter(letter -> angle(letter) == reading)
                        .toList())
                .forEach(strip -> margins.add(PdfLines.alone(strip)));
        List<TextPosition> body = new ArrayList<>();
        // Text that runs another way is a watermark or a stamp.
        byAngle.forEach((angle, run) -> {
            if (angle == reading) {
                body.addAll(run);
            } else {
                margins.add(SourceLine.plain(
                        run.stream().map(TextPosition::getUnicode).collect(joining())));
            }
        });
        PDRectangle box = getCurrentPage().getCropBox();
        boolean turned = !body.isEmpty() && body.get(0).getDir() % 180 != 0;
        pages.add(new PdfPage(
                getCurrentPageNo(),
                turned ? box.getHeight() : box.getWidth(),
                turned ? box.getWidth() : box.getHeight(),
                PdfTextRuns.of(body),
                turned ? List.of() : List.copyOf(strokes),
                margins));
        marginal.clear();
        strokes.clear();
        inMargin.clear();
    }

    private void trace(String command, List<Float> at) {
        if (at.size() < (command.equals("re") ? 4 : 2) || path.size() > MOST_STROKES) {
            return;
        }
        Point2D.Float point = transformedPoint(at.get(0), at.get(1));
        if (command.equals("re")) {
            path.add(between(point, transformedPoint(at.get(0) + at.get(2), at.get(1) + at.get(3))));
        } else if (command.equals("l")) {
            Stroke line = between(pen, point);
            if (isThin(line)) {
                path.add(line);
            }
        }
        pen = point;
    }

    /** A border is drawn as a line, a thin filled box, or a box's outline. */
    private void paint(boolean outlined) {
        for (Stroke box : path) {
            if (isThin(box)) {
                strokes.add(box);
            } else if (outlined) {
                strokes.add(new Stroke(box.left(), box.top(), box.right(), box.top()));
                strokes.add(new Stroke(box.left(), box.bottom(), box.right(), box.bottom()));
                strokes.add(new Stroke(box.left(), box.top(), box.left(), box.bottom()));
                strokes.add(new Stroke(box.right(), box.top(), box.right(), box.bottom()));
            }
        }
    }

    private Stroke between(Point2D.Float a, Point2D.Float b) {
        PDRectangle box = getCurrentPage().getCropBox();
        float left = box.getLowerLeftX();
        float top = box.getUpperRightY();
        return new Stroke(
                Math.min(a.x, b.x) - left,
                top - Math.max(a.y, b.y),
                Math.max(a.x, b.x) - left,
                top - Math.min(a.y, b.y));
    }

    private static boolean isThin(Stroke box) {
        return Math.min(box.right() - box.left(), box.bottom() - box.top()) < HAIRLINE;
    }

    /** In steps of 15 degrees, so that the slight skew of a recognised scan counts as level. */
    private static long angle(TextPosition letter) {
        Matrix matrix = letter.getTextMatrix();
        return Math.round(Math.toDegrees(Math.atan2(matrix.getShearY(), matrix.getScaleX())) / 15);
    }
}
