package org.greenline.guidelines.importing.outline;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.guidelines.importing.cleanup.BodyLines;
import org.greenline.guidelines.importing.patterns.ClauseNumber;
import org.greenline.guidelines.importing.patterns.EditionDateFinder;
import org.greenline.guidelines.importing.patterns.LineKinds;
import org.greenline.guidelines.importing.patterns.TitleBlockLabels;
import org.greenline.guidelines.importing.source.SourceLine;
import org.greenline.guidelines.importing.source.SourceLine.Gap;

/** The lines above the first clause, which with the page headers say what document this is. */
final class TitleBlock {
    private static final Pattern ISSUER = Pattern.compile(
            "(?i)\\b(?:(?:county|city|town|state|department|office|division|bureau) of|(?:county|regional|valley) (?:fire|ems|emergency|sheriff)"
                    + "|standard operat\\w+|(?:policy|policies) (?:and|&) procedures?|(?:operating|operational|administrative) (?:guidelines?|procedures?|polic(?:y|ies))"
                    + "|^general orders?$|^(?:policy|procedure|guideline|protocol)$)"
                    + "|\\b(?:county|department|dept\\.?|agency|authority|district|manual|ems|medical services|fire(?:[ /&-]+| and )rescue|communications center|911|9-1-1)$");
    private static final Pattern ADDRESS = Pattern.compile(
            "(?i)\\b\\d{3}[-.) ]+\\d{3}[-.]\\d{4}\\b|\\b[A-Z]{2},? \\d{5}\\b|www\\.|https?:|^\\d+ .*\\b(?:street|st|avenue|ave|road|rd|drive|blvd|way)\\b");
    private static final int LONGEST = 40;
    private static final float LABEL_WIDTH = 24;
    private static final int MOST_MARGIN_LINES = 60;

    private record Candidate(String text, double score) {}

    private final BodyLines bodyLines;
    private final int end;
    private final List<SourceLine> lines = new ArrayList<>();
    private final List<String> fields;
    private final List<String> marginGists;

    TitleBlock(BodyLines bodyLines, List<SourceLine> margins) {
        this.bodyLines = bodyLines;
        end = bodyStart();
        IntStream.range(0, end).mapToObj(bodyLines::line).forEach(lines::add);
        List<SourceLine> running = Stream.concat(
                        margins.stream(),
                        IntStream.range(end, bodyLines.size())
                                .filter(bodyLines::isOut)
                                .mapToObj(bodyLines::line))
                .limit(MOST_MARGIN_LINES)
                .toList();
        marginGists = running.stream().map(line -> LineKinds.gist(line.words())).toList();
        lines.addAll(running);
        fields = new ArrayList<>(TitleBlockLabels.fields(lines));
        // Some documents close with their dates.
        IntStream.range(Math.max(end, bodyLines.size() - 6), bodyLines.size())
                .mapToObj(i -> bodyLines.line(i).words())
                .filter(words -> !LineKinds.isProse(words) && EditionDateFinder.isLabelled(words))
                .forEach(fields::add);
    }

    /** Leaves out what is accounted for. Anything else stays, to be flagged as text before the first clause. */
    void sift() {
        String title = LineKinds.gist(title().orElse(""));
        for (int i = 0; i < end; i++) {
            SourceLine line = bodyLines.line(i);
            String gist = LineKinds.gist(line.words());
            List<String> cells = TitleBlockLabels.filled(line);
            if (isValues(i)
                    || TitleBlockLabels.isIn(line)
                    || title.contains(gist)
                    || marginGists.contains(gist)
                    || cells.stream()
                            .allMatch(cell -> title.contains(LineKinds.gist(cell))
                                    || isLetterhead(cell)
                                    || ISSUER.matcher(cell).find())) {
                bodyLines.leaveOut(i);
            }
        }
    }

    Optional<String> number() {
        return fields.stream()
                .filter(field -> !LineKinds.isProse(field))
                .flatMap(field -> TitleBlockLabels.number(field).stream())
                .findFirst()
                .or(() -> fields.stream().filter(TitleBlock::isBareNumber).findFirst())
                .or(() -> fields.stream()
                        .flatMap(field -> leadingNumber(field).stream())
                        .findFirst());
    }

    Optional<LocalDate> date(List<String> warnings) {
        return EditionDateFinder.best(fields, warnings);
    }

    Optional<String> title() {
        return labelledTitle()
                .or(() -> IntStream.range(0, lines.size())
                        .boxed()
                        .flatMap(this::candidates)
                        .max(Comparator.comparingDouble(Candidate::score))
                        .map(Candidate::text));
    }

    private Optional<String> labelledTitle() {
        Optional<String> labelled = fields.stream()
                .flatMap(field -> TitleBlockLabels.title(field).stream())
                .findFirst();
        return labelled.map(title -> IntStream.range(0, end)
                .filter(i -> lines.get(i).words().contains(title))
                .mapToObj(i ->
                        title + hanging(i).orElseGet(() -> lines.get(i).words().endsWith(title) ? runOn(i) : ""))
                .findFirst()
                .orElse(title));
    }

    private Stream<Candidate> candidates(int i) {
        SourceLine line = lines.get(i);
        if (isValues(i)) {
            return Stream.empty();
        }
        List<String> cells = TitleBlockLabels.filled(line);
        return IntStream.range(0, cells.size())
                .filter(c -> c == 0 || !TitleBlockLabels.isBare(cells.get(c - 1)))
                .mapToObj(cells::get)
                .map(TitleBlock::withoutNumber)
                .filter(text -> LineKinds.couldHead(text)
                        && !isLetterhead(text)
                        && !TitleBlockLabels.isLabelled(text)
                        && !text.matches("(?i)draft|approvals?|(table of )?contents"))
                .map(text -> new Candidate(cells.size() == 1 ? text + runOn(i) : text, score(line, text) - i / 10.0));
    }

    private double score(SourceLine line, String text) {
        double score = Math.min(line.look().size(), 24)
                + (line.allBold() ? 2 : 0)
                + (line.look().heading() == 1 ? 6 : 0);
        String opening = end < bodyLines.size()
                ? LineKinds.gist(bodyLines.line(end).words().replaceFirst("^[\\d.]+", ""))
                : "";
        if (!opening.isEmpty()
                && !LineKinds.isSectionName(text)
                && LineKinds.gist(text).endsWith(opening)) {
            score += 10;
        }
        return score
                - (ISSUER.matcher(text).find() ? 30 : 0)
                - (LineKinds.namesAnOfficer(text) && text.contains(",") ? 40 : 0);
    }

    /** The second line of a labelled title, which stands clear of the label. */
    private Optional<String> hanging(int first) {
        if (first + 1 >= end) {
            return Optional.empty();
        }
        SourceLine next = lines.get(first + 1);
        float further = next.place().indent() - lines.get(first).place().indent();
        return Optional.of(next.cells().get(0))
                .filter(cell -> next.gap() != Gap.PARAGRAPH && further > LABEL_WIDTH && further < 5 * LABEL_WIDTH)
                .filter(cell -> LineKinds.couldHead(cell) && !isLetterhead(cell) && !TitleBlockLabels.isLabelled(cell))
                .map(cell -> " " + cell);
    }

    /** The rest of a title that takes several lines. */
    private String runOn(int first) {
        StringBuilder rest = new StringBuilder();
        SourceLine.Look look = lines.get(first).look();
        for (int i = first + 1; i < end && i < first + 3; i++) {
            SourceLine next = lines.get(i);
            boolean close = next.gap() == Gap.WRAP || (next.gap() == Gap.LINE && look.size() > 0 && next.allBold());
            if (!close
                    || next.look().size() != look.size()
                    || next.cells().size() > 1
                    || TitleBlockLabels.isIn(next)
                    || isLetterhead(next.words())
                    || ISSUER.matcher(next.words()).find()) {
                break;
            }
            rest.append(' ').append(next.words());
        }
        return rest.toString();
    }

    private int bodyStart() {
        List<Integer> kept = bodyLines.kept().stream().limit(LONGEST).toList();
        for (int k = 0; k < kept.size(); k++) {
            int i = kept.get(k);
            if (opensTheBody(i)) {
                boolean headed = k > 0
                        && !LineKinds.isSectionName(bodyLines.line(i).cells().get(0))
                        && headsTheBody(kept.get(k - 1), i);
                return headed ? kept.get(k - 1) : i;
            }
        }
        return Math.min(bodyLines.size(), LONGEST);
    }

    private boolean opensTheBody(int i) {
        SourceLine line = bodyLines.line(i);
        String lead = line.text().split("[:\\t]", 2)[0];
        if (isValues(i) || (i + 1 < bodyLines.size() && isValues(i + 1))) {
            return false;
        }
        if (ClauseNumber.of(line).isPresent()) {
            return !isNumberedTitle(i);
        }
        if (TitleBlockLabels.isIn(line)
                && !(LineKinds.isSectionName(lead)
                        && LineKinds.words(line.words()).size() > 6
                        && line.cells().size() < 3
                        && TitleBlockLabels.number(line.words()).isEmpty())) {
            return false;
        }
        boolean beforeNumber = i + 1 < bodyLines.size()
                && TitleBlockLabels.filled(bodyLines.line(i + 1)).stream().anyMatch(TitleBlock::isBareNumber);
        return line.bulleted()
                || line.cells().stream().anyMatch(LineKinds::isProse)
                || (LineKinds.isSectionName(lead) && !beforeNumber);
    }

    /** "4.12 Staging" is the document's own number and title when its labels follow, or numbering starts afresh. */
    private boolean isNumberedTitle(int i) {
        SourceLine line = bodyLines.line(i);
        if (i + 1 >= bodyLines.size()
                || leadingNumber(line.words()).isEmpty()
                || line.words().matches("1\\.[01]? .*")) {
            return false;
        }
        SourceLine next = bodyLines.line(i + 1);
        return !bodyLines.isOut(i + 1)
                && (TitleBlockLabels.isIn(next) || next.words().matches("(I|1)\\.0? .*"));
    }

    /** A heading right above the first text is a section's, not the title, if others like it follow. */
    private boolean headsTheBody(int heading, int text) {
        SourceLine line = bodyLines.line(heading);
        if (!LineKinds.couldHead(line.words())
                || line.cells().size() > 1
                || TitleBlockLabels.isIn(line)
                || isLetterhead(line.words())
                || ISSUER.matcher(line.words()).find()) {
            return false;
        }
        Optional<ClauseNumber> marker = ClauseNumber.of(bodyLines.line(text));
        if (line.words().endsWith(":")) {
            return true;
        }
        boolean headed = marker.isPresent()
                && (marker.get().isDecimal()
                        || LineKinds.isSectionName(marker.get().rest()));
        return !headed
                && (heading > 0 || line.look().heading() > 0)
                && IntStream.range(text + 1, bodyLines.size())
                        .filter(i -> !bodyLines.isOut(i))
                        .mapToObj(bodyLines::line)
                        .anyMatch(later -> LineKinds.couldHead(later.words())
                                && later.gap() != Gap.WRAP
                                && ClauseNumber.of(later).isEmpty()
                                && !later.bulleted()
                                && !later.row()
                                && Headings.prominence(later) == Headings.prominence(line));
    }

    private boolean isValues(int i) {
        return i > 0
                && i < bodyLines.size()
                && (end == 0 || i < end)
                && TitleBlockLabels.headsValues(
                        TitleBlockLabels.filled(bodyLines.line(i - 1)), TitleBlockLabels.filled(bodyLines.line(i)));
    }

    private static boolean isLetterhead(String cell) {
        return TitleBlockLabels.isBare(cell)
                || cell.matches(TitleBlockLabels.NUMBER)
                || ADDRESS.matcher(cell).find()
                || (EditionDateFinder.isIn(cell) && LineKinds.words(cell).size() < 5);
    }

    private static boolean isBareNumber(String field) {
        return field.length() > 2
                && field.matches(TitleBlockLabels.NUMBER)
                && !field.matches("(19|20)\\d\\d")
                && !EditionDateFinder.isIn(field);
    }

    private static Optional<String> leadingNumber(String field) {
        Matcher lead = Pattern.compile("(" + TitleBlockLabels.NUMBER + ")[ :–—-]+(\\p{Lu}.*)")
                .matcher(field);
        return lead.matches()
                        && isBareNumber(lead.group(1))
                        && LineKinds.couldHead(lead.group(2))
                        && !ADDRESS.matcher(field).find()
                        && !EditionDateFinder.isIn(field)
                ? Optional.of(lead.group(1))
                : Optional.empty();
    }

    /** "Policy 12: Staging" holds a title as well as a number. */
    private static String withoutNumber(String cell) {
        Matcher numbered = TitleBlockLabels.NUMBERED.matcher(cell);
        String rest = cell;
        if (TitleBlockLabels.number(cell).isPresent() && numbered.find()) {
            String after = cell.substring(numbered.end());
            rest = LineKinds.words(after).isEmpty() ? cell.substring(0, numbered.start()) : after;
        } else if (leadingNumber(cell).isPresent()) {
            rest = cell.substring(leadingNumber(cell).get().length());
        }
        return rest.equals(cell) ? cell : rest.replaceAll("^[ :.,–—-]+|[ :,(–—-]+$", "");
    }
}
