package org.greenline.guidelines.importing.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.guidelines.importing.source.SourceLine;

/** The labelled facts of a title block, such as "Policy No. 12" or "Effective: May 1, 2024". */
public final class TitleBlockLabels {
    private static final String KIND =
            "policy|guideline|procedure|protocol|directive|(?:general |special )?order|bulletin|document|reference|ref\\.?|s\\.?o\\.?[pg]\\.?";
    private static final String NUMBER_WORD = "(?:number|no\\b\\.?|#|id\\b)";
    public static final String NUMBER = "(?:[A-Z]{1,5}[-. ]?){0,2}\\d{1,6}(?:[-.]\\d{1,5}){0,3}(?:-?[A-Z]\\b)?";
    public static final Pattern NUMBERED = Pattern.compile("(?:(?i:\\b(?:" + KIND + ")(?![a-z])\\s*" + NUMBER_WORD
            + "?|^" + NUMBER_WORD + "))\\s*[:#]?\\s*(" + NUMBER + ")(?![\\d/])");
    private static final Pattern TITLED = Pattern.compile(
            "(?i)(?:(?:policy|document|procedure|sop|sog) )?(?:title|subject|name|topic|re) ?:\\s*(.+)");
    private static final Pattern OTHER = Pattern.compile(
            "(?i)^(?:supersedes|replaces|rescinds|version|revision|rev\\.|distribution|section|category|chapter|series|(?:prepared|issued|approved|written) by|author|owner|pages?|approved|(?:\\w+ )?(?:date|review(?:ed)?)|effective|revised)\\b[^:]{0,15}:"
                    + "|^(?:version|revision|rev\\.?) ?\\d[.\\d]*$|\\b(?:denotes?|indicates?)\\b.{0,30}\\b(?:change|revision)");
    private static final Pattern BARE = Pattern.compile(
            "(?i)(?:(?:" + KIND + ") ?" + NUMBER_WORD + "?|" + NUMBER_WORD
                    + "|(?:policy |document )?(?:title|subject)|(?:\\w+ )?date(?: \\w+)?|effective|(?:last )?(?:revised|reviewed|updated)|issued|adopted|supersedes|next review|page|version|revision) ?:?");
    private static final Pattern ANOTHER_DOCUMENT =
            Pattern.compile("(?i)\\b(?:supersedes|replaces|rescinds|see|formerly|related|cross)\\b");

    private static final int LONGEST = 400;
    private static final Pattern DIVIDER = Pattern.compile(" [|•·] ");

    private TitleBlockLabels() {}

    public static boolean isIn(SourceLine line) {
        return !line.bulleted()
                && line.text().length() < LONGEST
                && fields(List.of(line)).stream().anyMatch(TitleBlockLabels::isLabelled);
    }

    /** Unlike a document's number, these are seldom found in the body. */
    public static boolean datesOrPages(SourceLine line) {
        return fields(List.of(line)).stream()
                .anyMatch(field -> !LineKinds.isProse(field)
                        && (LineKinds.isPageNumber(field) || (EditionDateFinder.isIn(field) && isLabelled(field))));
    }

    public static boolean isLabelled(String field) {
        boolean brief = !LineKinds.isProse(field);
        return title(field).isPresent()
                || (LineKinds.words(field).size() < 12 && OTHER.matcher(field).find())
                || (brief
                        && (number(field).isPresent()
                                || LineKinds.isPageNumber(field)
                                || EditionDateFinder.isLabelled(field)));
    }

    public static boolean isBare(String cell) {
        return BARE.matcher(cell).matches();
    }

    public static Optional<String> number(String field) {
        Matcher numbered = NUMBERED.matcher(field);
        return numbered.find()
                        && !ANOTHER_DOCUMENT
                                .matcher(field.substring(0, numbered.start()))
                                .find()
                ? Optional.of(numbered.group(1))
                : Optional.empty();
    }

    public static Optional<String> title(String field) {
        Matcher titled = TITLED.matcher(field);
        return titled.matches() ? Optional.of(titled.group(1)) : Optional.empty();
    }

    /** The lines' cells, with each label joined to its value, whether that stands beside it or below. */
    public static List<String> fields(List<SourceLine> lines) {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = filled(lines.get(i));
            List<String> below = i + 1 < lines.size() ? filled(lines.get(i + 1)) : List.of();
            if (headsValues(cells, below)) {
                IntStream.range(0, cells.size()).forEach(c -> fields.add(pair(cells.get(c), below.get(c))));
                i++;
                continue;
            }
            for (int c = 0; c < cells.size(); c++) {
                boolean paired = isBare(cells.get(c)) && c + 1 < cells.size() && !isBare(cells.get(c + 1));
                fields.add(paired ? pair(cells.get(c), cells.get(++c)) : cells.get(c));
            }
        }
        return fields;
    }

    public static boolean headsValues(List<String> cells, List<String> below) {
        return cells.size() == below.size()
                && cells.stream().allMatch(TitleBlockLabels::isBare)
                && below.stream().noneMatch(value -> isBare(value) || LineKinds.isProse(value))
                && !(cells.size() == 1
                        && LineKinds.isSectionName(cells.get(0))
                        && !below.get(0).matches(NUMBER));
    }

    public static List<String> filled(SourceLine line) {
        return line.cells().stream()
                .flatMap(DIVIDER::splitAsStream)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static String pair(String label, String value) {
        return LineKinds.withoutColon(label) + ": " + value;
    }
}
