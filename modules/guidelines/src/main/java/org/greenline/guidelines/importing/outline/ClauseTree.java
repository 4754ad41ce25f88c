package org.greenline.guidelines.importing.outline;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingInt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.greenline.guidelines.importing.outline.Headings.Split;
import org.greenline.guidelines.importing.outline.OpenClauses.Fit;
import org.greenline.guidelines.importing.outline.OpenClauses.Level;
import org.greenline.guidelines.importing.patterns.ClauseNumber;
import org.greenline.guidelines.importing.patterns.LineKinds;
import org.greenline.guidelines.importing.patterns.NumberingPosition;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.uploads.ImportLimits;

/** Divides the body into clauses. Each line either opens a clause or is added to the one that is open. */
final class ClauseTree {
    private static final int LOOK_AHEAD = 60;
    private static final int LONGEST_TEXT = 60_000;

    private final List<SourceLine> lines;
    private final NavigableMap<Integer, ClauseNumber> markers = new TreeMap<>();
    private final float bodySize;
    private final OpenClauses levels = new OpenClauses();
    private final Set<String> decimals = new HashSet<>();
    private final List<FoundClause> found = new ArrayList<>();
    private FoundClause current = new FoundClause(
            "", 0, "", "", "Some text has no number or heading above it. It is kept as a clause of its own.");
    private ClauseTextBuilder passage = new ClauseTextBuilder();

    ClauseTree(List<SourceLine> lines) {
        this.lines = lines;
        for (int i = 0; i < lines.size(); i++) {
            int at = i;
            ClauseNumber.of(lines.get(i)).ifPresent(marker -> markers.put(at, marker));
        }
        bodySize = lines.stream()
                .collect(groupingBy(
                        line -> line.look().size(),
                        summingInt(line -> line.text().length())))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0f);
    }

    List<FoundClause> clauses() {
        for (int i = 0; i < lines.size(); i++) {
            if (!opensNumbered(i) && !opensHeaded(i)) {
                if (passage.length() > LONGEST_TEXT) {
                    begin(
                            new FoundClause(
                                    "",
                                    current.depth(),
                                    "",
                                    "",
                                    "A very long passage was divided into several clauses."),
                            "");
                }
                passage.add(lines.get(i));
            }
        }
        close();
        return levelled(found);
    }

    private boolean opensNumbered(int i) {
        ClauseNumber marker = markers.get(i);
        if (marker == null) {
            return false;
        }
        SourceLine line = lines.get(i);
        List<ClauseNumber> ahead = new ArrayList<>();
        for (Iterator<ClauseNumber> later = markers.tailMap(i, false).values().iterator();
                later.hasNext() && ahead.size() < LOOK_AHEAD; ) {
            ahead.add(later.next());
        }
        Optional<Fit> fit =
                levels.fit(marker, line.place().indent(), ahead).filter(place -> isMeant(marker, place, line, ahead));
        if (fit.isEmpty()) {
            return false;
        }
        Split split = Headings.numbered(line, marker, after(i));
        String number = levels.number(marker, fit.get().parents());
        int prominence =
                marker.isAppendix() ? Integer.MAX_VALUE : split.heading().isEmpty() ? 0 : Headings.prominence(line);
        boolean twice =
                marker.isDecimal() ? !decimals.add(number) : !fit.get().expected() && number.equals(current.number());
        int depth = levels.enter(
                fit.get().parents(),
                new Level(fit.get().count(), number, line.place().indent(), prominence));
        begin(
                new FoundClause(
                        number,
                        depth,
                        split.heading(),
                        "",
                        twice ? "Two clauses are numbered " + number + ". Both are kept." : ""),
                split.text());
        return true;
    }

    /** A cross-reference or a measurement can come to stand at the start of a line too. */
    private boolean isMeant(ClauseNumber marker, Fit fit, SourceLine line, List<ClauseNumber> ahead) {
        if (line.look().heading() > 0) {
            return true;
        }
        boolean midSentence = passage.isBrokenAt(line);
        boolean small = LineKinds.startsSmall(marker.rest());
        boolean comesAgain =
                ahead.stream().limit(1).anyMatch(next -> next.readings().contains(fit.count()));
        if (midSentence && (comesAgain || passage.endsInAReference())) {
            return false;
        }
        if (!marker.isDecimal()) {
            return !midSentence || fit.expected() || line.allBold() || (line.gap() == SourceLine.Gap.PAGE && !small);
        }
        if (small || (line.row() && !fit.expected() && decimals.isEmpty())) {
            return fit.expected()
                    && !comesAgain
                    && !line.bulleted()
                    && !marker.rest().matches("(inch|mg|ml|mile|gallon|hour|minute|second|percent|feet|times).*");
        }
        return fit.expected() || !midSentence || line.gap() == SourceLine.Gap.PAGE;
    }

    private boolean opensHeaded(int i) {
        SourceLine line = lines.get(i);
        Optional<Split> split = Headings.plain(line, after(i), bodySize);
        boolean marked = line.look().heading() > 0;
        if (split.isEmpty()
                || (!marked
                        && passage.isBrokenAt(line)
                        && !LineKinds.isSectionName(split.get().heading()))) {
            return false;
        }
        if (current.heading().isEmpty()
                && passage.isEmpty()
                && !current.number().isEmpty()
                && !line.words().endsWith(":")) {
            // The heading of a number that stands on a line by itself.
            current = new FoundClause(
                    current.number(), current.depth(), split.get().heading(), "", current.doubt());
            passage.open(split.get().text());
            return true;
        }
        int prominence = Headings.prominence(line);
        int parents = levels.parentsOfHeading(prominence);
        if (!marked && isPartOfAClause(i, split.get(), parents)) {
            return false;
        }
        int depth = levels.enter(
                parents, new Level(NumberingPosition.NONE, "", line.place().indent(), prominence));
        begin(
                new FoundClause("", depth, split.get().heading(), "", ""),
                split.get().text());
        return true;
    }

    /** Where numbering runs on past it, a line that looks like a heading is only a caption. */
    private boolean isPartOfAClause(int i, Split split, int parents) {
        Optional<ClauseNumber> next =
                Optional.ofNullable(markers.higherEntry(i)).map(Map.Entry::getValue);
        boolean evident = lines.get(i).allBold()
                || LineKinds.isSectionName(split.heading())
                || LineKinds.isCapitals(split.heading());
        if (next.isPresent() && next.get().isDecimal() && !decimals.isEmpty() && levels.carriesOnBelow(0, next.get())) {
            return true;
        }
        return next.filter(marker -> levels.carriesOnBelow(parents, marker)).isPresent()
                || (!evident && levels.isNumbered() && !markers.containsKey(i + 1));
    }

    private Optional<SourceLine> after(int i) {
        return i + 1 < lines.size() ? Optional.of(lines.get(i + 1)) : Optional.empty();
    }

    private void begin(FoundClause clause, String opening) {
        close();
        current = clause;
        passage = new ClauseTextBuilder();
        passage.open(opening);
    }

    private void close() {
        if (!passage.isEmpty()
                || !current.number().isEmpty()
                || !current.heading().isEmpty()) {
            found.add(new FoundClause(
                    current.number(), current.depth(), current.heading(), passage.text(), current.doubt()));
        }
        if (found.size() > ImportLimits.CLAUSES) {
            throw ImportLimits.refusal("The document has more than the limit of %,d clauses. Import it in parts."
                    .formatted(ImportLimits.CLAUSES));
        }
    }

    /** A clause such as 6.0 that holds the whole document is its preamble, and stands level with 6.1. */
    private static List<FoundClause> levelled(List<FoundClause> clauses) {
        List<FoundClause> tops = clauses.stream()
                .filter(clause -> clause.depth() == 0 && !clause.number().isEmpty())
                .toList();
        if (tops.size() != 1 || !tops.get(0).number().endsWith(".0")) {
            return List.copyOf(clauses);
        }
        return clauses.stream()
                .map(clause -> new FoundClause(
                        clause.number(),
                        Math.max(0, clause.depth() - 1),
                        clause.heading(),
                        clause.text(),
                        clause.doubt()))
                .toList();
    }
}
