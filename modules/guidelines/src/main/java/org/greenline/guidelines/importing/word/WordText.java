package org.greenline.guidelines.importing.word;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.importing.source.SourceLine.Gap;
import org.greenline.guidelines.importing.source.SourceLine.Look;
import org.greenline.guidelines.importing.source.SourceLine.Place;
import org.greenline.guidelines.importing.word.WordNumbering.Label;

/** The paragraphs and tables of one part of a Word file, with tracked changes taken as accepted. */
final class WordText {
    // Fallback repeats a text box for older versions of Word.
    private static final Set<String> UNSEEN = Set.of("del", "moveFrom", "Fallback", "pPr", "rPr", "sdtPr", "instrText");
    private static final float LEVEL_POINTS = 18;
    private static final float USUAL_SIZE = 11;
    private static final int MOST_IN_A_CELL = 6;

    private final WordStyles styles;
    private final WordNumbering numbering;
    private final Map<String, WordElement> notes;

    /** @param notes footnotes and endnotes, by their element's name and id */
    WordText(WordStyles styles, WordNumbering numbering, Map<String, WordElement> notes) {
        this.styles = styles;
        this.numbering = numbering;
        this.notes = notes;
    }

    List<SourceLine> linesOf(WordElement container) {
        List<SourceLine> lines = new ArrayList<>();
        for (WordElement child : container.children()) {
            if (child.name().equals("p")) {
                lines.addAll(new Paragraph(child).lines());
            } else if (child.name().equals("tr")) {
                lines.addAll(row(child));
            } else if (!UNSEEN.contains(child.name())) {
                lines.addAll(linesOf(child));
            }
        }
        return lines;
    }

    private List<SourceLine> row(WordElement row) {
        List<List<SourceLine>> cells = row.children().stream()
                .filter(child -> !child.name().endsWith("Pr")
                        && !child.name().endsWith("PrEx")
                        && !child.children().isEmpty())
                .map(this::linesOf)
                .toList();
        List<SourceLine> all = cells.stream().flatMap(List::stream).toList();
        // A table that holds whole clauses is the page's layout.
        if (all.isEmpty() || cells.size() == 1 || cells.stream().anyMatch(WordText::holdsClauses)) {
            return all;
        }
        String text = cells.stream()
                .map(cell -> cell.stream().map(SourceLine::words).collect(joining(" ")))
                .collect(joining("\t"));
        return List.of(
                new SourceLine(text, Gap.LINE, true, Look.PLAIN, all.get(0).place()));
    }

    private static boolean holdsClauses(List<SourceLine> cell) {
        return cell.size() > MOST_IN_A_CELL
                || cell.stream()
                                .filter(line -> line.words().matches("(\\p{Alnum}{1,3}\\.|\\d+\\.\\d[.\\d]*) .*"))
                                .count()
                        > 1;
    }

    private final class Paragraph {
        private final WordElement paragraph;
        private final StringBuilder text = new StringBuilder();
        private final List<SourceLine> attached = new ArrayList<>();
        private int boldEnd;
        private float size = USUAL_SIZE;

        Paragraph(WordElement paragraph) {
            this.paragraph = paragraph;
        }

        List<SourceLine> lines() {
            boolean deleted = paragraph.find("pPr", "rPr", "del").isPresent();
            Optional<Label> label = deleted ? Optional.empty() : numbering.next(paragraph);
            gather(paragraph, false);
            List<SourceLine> lines = new ArrayList<>();
            if (!text.toString().isBlank()
                    || label.filter(shown -> shown.text().length() > 1).isPresent()) {
                String prefix = label.map(shown -> shown.text() + "\t").orElse("");
                Place place = new Place(
                        0, label.map(shown -> shown.level() * LEVEL_POINTS).orElseGet(this::indent), 0, 0);
                Look look = new Look(
                        styles.headingLevel(paragraph), size, boldEnd == 0 ? "" : prefix + text.substring(0, boldEnd));
                for (String part :
                        (prefix + text).lines().filter(part -> !part.isBlank()).toList()) {
                    String divided = part.replaceAll("\\t[\\t ]+", "\t");
                    lines.add(
                            lines.isEmpty()
                                    ? new SourceLine(divided, Gap.PARAGRAPH, false, look, place)
                                    : new SourceLine(divided, Gap.LINE, false, new Look(0, size, ""), place));
                }
            }
            lines.addAll(attached);
            return lines;
        }

        private void gather(WordElement parent, boolean bold) {
            for (WordElement child : parent.children()) {
                switch (child.name()) {
                    case "r" -> run(child);
                    case "t" -> add(child.element().getTextContent(), bold);
                    case "tab", "ptab" -> add("\t", bold);
                    case "br", "cr" -> add("\n", false);
                    case "noBreakHyphen" -> add("-", bold);
                    case "txbxContent" -> attached.addAll(linesOf(child));
                    case "footnoteReference", "endnoteReference" -> note(child);
                    default -> {
                        if (!UNSEEN.contains(child.name())) {
                            gather(child, bold);
                        }
                    }
                }
            }
        }

        private void run(WordElement run) {
            if (text.isEmpty()) {
                size = styles.ofRun(run, paragraph, "sz")
                        .flatMap(WordElement::number)
                        .map(halves -> halves / 2f)
                        .orElse(USUAL_SIZE);
            }
            gather(
                    run,
                    styles.ofRun(run, paragraph, "b")
                            .flatMap(WordElement::value)
                            .filter(WordElement::isOn)
                            .isPresent());
        }

        private void note(WordElement reference) {
            String id = reference.attribute("id");
            WordElement note = notes.remove(reference.name().replace("Reference", "") + id);
            if (note != null) {
                add("[" + id + "]", false);
                attached.add(SourceLine.plain("[" + id + "] "
                        + linesOf(note).stream().map(SourceLine::words).collect(joining(" "))));
            }
        }

        private void add(String words, boolean bold) {
            boolean leading = bold && text.substring(boldEnd).isBlank();
            text.append(words);
            boldEnd = leading ? text.length() : boldEnd;
        }

        private float indent() {
            return styles.find(paragraph, "pPr", "ind")
                    .map(ind -> ind.attribute("left"))
                    .filter(twips -> twips.matches("\\d{1,6}"))
                    .map(twips -> Integer.parseInt(twips) / 20f)
                    .orElse(0f);
        }
    }
}
