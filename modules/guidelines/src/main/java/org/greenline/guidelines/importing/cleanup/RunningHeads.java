package org.greenline.guidelines.importing.cleanup;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.greenline.guidelines.importing.patterns.ClauseNumber;
import org.greenline.guidelines.importing.patterns.LineKinds;
import org.greenline.guidelines.importing.patterns.TitleBlockLabels;
import org.greenline.guidelines.importing.source.SourceLine;

/** Leaves out page headers and footers: what stands at the same place on page after page. */
public final class RunningHeads {
    private static final int DEEPEST = 14;
    private static final float SAME_PLACE = 4;
    private static final float MARGIN = 100;
    private static final float FOOT = 60;
    private static final int RUN_OF_PAGES = 4;

    private final BodyLines bodyLines;
    private final boolean top;
    /** For each page, its lines from the edge inwards. */
    private final List<List<Integer>> pages;

    private final Map<String, List<SourceLine>> alike = new HashMap<>();

    private RunningHeads(BodyLines bodyLines, List<List<Integer>> pages, boolean top) {
        this.bodyLines = bodyLines;
        this.top = top;
        this.pages = pages.stream().map(page -> top ? page : reversed(page)).toList();
        this.pages.forEach(page -> page.stream()
                .limit(DEEPEST)
                .map(bodyLines::line)
                .forEach(line -> alike.computeIfAbsent(key(line), key -> new ArrayList<>())
                        .add(line)));
    }

    public static void removeFrom(BodyLines bodyLines) {
        if (bodyLines.line(0).place().fromTop() == 0) {
            PageBreaks.removeFrom(bodyLines);
            return;
        }
        List<List<Integer>> pages = List.copyOf(IntStream.range(0, bodyLines.size())
                .boxed()
                .collect(groupingBy(i -> bodyLines.line(i).place().page(), TreeMap::new, toList()))
                .values());
        new RunningHeads(bodyLines, pages, true).removeFrom();
        new RunningHeads(bodyLines, pages, false).removeFrom();
    }

    private void removeFrom() {
        for (List<Integer> page : pages) {
            int depth = 0;
            for (int i = 0; i < Math.min(page.size(), DEEPEST); i++) {
                SourceLine line = bodyLines.line(page.get(i));
                if (!opensATable(page, i) && (repeats(line) || isFolio(line, i) || echoesTheTitleBlock(line))) {
                    depth = i + 1;
                } else if (i > depth || edge(line) > MARGIN || !isLabel(line)) {
                    // One line that differs, such as a section's name, may stand among those that repeat.
                    break;
                }
            }
            page.stream().limit(Math.max(depth, setApart(page))).forEach(bodyLines::leaveOut);
        }
    }

    private boolean repeats(SourceLine line) {
        List<Integer> seenOn = alike.getOrDefault(key(line), List.of()).stream()
                .filter(other -> Math.abs(edge(other) - edge(line)) < SAME_PLACE
                        || (edge(other) < MARGIN && edge(line) < MARGIN))
                .map(other -> other.place().page())
                .distinct()
                .toList();
        boolean mostPages = seenOn.size() >= 2 && seenOn.size() * 2 >= pages.size() - 1;
        boolean numbered = line.bulleted()
                || ClauseNumber.of(line).filter(marker -> !marker.isDecimal()).isPresent();
        if (numbered || LineKinds.isSectionName(line.words())) {
            return seenOn.size() > 2 && seenOn.size() == pages.size();
        }
        return edge(line) < 2.5 * MARGIN && (mostPages || (seenOn.size() >= RUN_OF_PAGES && edge(line) < MARGIN));
    }

    /** The second page's header often says again, in another layout, what the first page's title block says. */
    private boolean echoesTheTitleBlock(SourceLine line) {
        List<SourceLine> opening =
                pages.get(0).stream().limit(DEEPEST / 2).map(bodyLines::line).toList();
        return top
                && line.place().page() > opening.get(0).place().page()
                && edge(line) < MARGIN
                && isLabel(line)
                && opening.stream()
                        .flatMap(first -> first.cells().stream())
                        .map(LineKinds::gist)
                        .toList()
                        .containsAll(line.cells().stream().map(LineKinds::gist).toList());
    }

    /** A long table's column heads repeat too, but stand right above its rows. */
    private boolean opensATable(List<Integer> page, int i) {
        if (!top || i + 1 >= page.size()) {
            return false;
        }
        SourceLine line = bodyLines.line(page.get(i));
        SourceLine next = bodyLines.line(page.get(i + 1));
        return line.row()
                && next.row()
                && line.cells().size() == next.cells().size()
                && !repeats(next)
                && !TitleBlockLabels.isIn(line)
                && !TitleBlockLabels.isIn(next);
    }

    private boolean isFolio(SourceLine line, int fromEdge) {
        boolean bare = line.words().matches("\\d{1,4}|[ivx]{1,4}") && fromEdge == 0 && edge(line) < FOOT + 12;
        return bare || (edge(line) < MARGIN && LineKinds.isPageNumber(line.text()));
    }

    /** A header that is there only once shows by standing in the margin, apart from the body. */
    private int setApart(List<Integer> page) {
        if (top && page.equals(pages.get(0))) {
            return 0;
        }
        int depth = 0;
        for (int i = 0; i + 1 < page.size(); i++) {
            SourceLine line = bodyLines.line(page.get(i));
            if (edge(line) > (TitleBlockLabels.datesOrPages(line) ? 1.6 : 1) * MARGIN || !isLabel(line)) {
                break;
            }
            boolean apart = edge(bodyLines.line(page.get(i + 1))) - edge(line)
                    > 2 * line.look().size();
            boolean labelled = page.stream()
                    .limit(i + 1L)
                    .map(bodyLines::line)
                    .anyMatch(top ? TitleBlockLabels::isIn : TitleBlockLabels::datesOrPages);
            if (apart && (labelled || (!top && edge(line) < FOOT))) {
                depth = i + 1;
            }
        }
        return depth;
    }

    private static boolean isLabel(SourceLine line) {
        return !line.bulleted()
                && !LineKinds.isProse(line.words())
                && !LineKinds.isSectionName(line.words())
                && ClauseNumber.of(line).isEmpty();
    }

    private float edge(SourceLine line) {
        return top ? line.place().fromTop() : line.place().fromBottom();
    }

    private static String key(SourceLine line) {
        String page = String.valueOf(line.place().page());
        return LineKinds.gist(LineKinds.PAGE_NUMBER
                .matcher(line.text())
                .replaceAll("page")
                .replaceAll("^" + page + "\\t|(\\t| [-–|] )" + page + "$", " "));
    }

    private static List<Integer> reversed(List<Integer> page) {
        List<Integer> copy = new ArrayList<>(page);
        Collections.reverse(copy);
        return copy;
    }
}
