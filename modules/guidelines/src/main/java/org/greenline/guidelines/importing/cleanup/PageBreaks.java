package org.greenline.guidelines.importing.cleanup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.guidelines.importing.patterns.ClauseNumber;
import org.greenline.guidelines.importing.patterns.LineKinds;
import org.greenline.guidelines.importing.patterns.TitleBlockLabels;
import org.greenline.guidelines.importing.source.SourceLine;

/**
 * Leaves out the headers and footers of a text that was once on pages. They are the lines around each page break whose
 * words are found around most of the others, however a converter divided them.
 */
final class PageBreaks {
    private static final int REACH = 14;

    private final BodyLines bodyLines;
    private final List<Integer> breaks;
    private final Map<String, Integer> seen = new HashMap<>();

    private PageBreaks(BodyLines bodyLines) {
        this.bodyLines = bodyLines;
        breaks = find(bodyLines);
    }

    static void removeFrom(BodyLines bodyLines) {
        new PageBreaks(bodyLines).removeFrom();
    }

    private void removeFrom() {
        for (int at : breaks) {
            Set<String> around = new HashSet<>();
            Stream.concat(walk(at - 1, -1).stream(), walk(at, 1).stream())
                    .map(bodyLines::line)
                    .forEach(line -> {
                        around.add(key(line));
                        if (!LineKinds.isProse(line.words())) {
                            around.addAll(LineKinds.words(key(line)));
                        }
                    });
            around.forEach(found -> seen.merge(found, 1, Integer::sum));
        }
        for (int at : breaks) {
            walk(at - 1, -1).stream().takeWhile(this::recurs).forEach(bodyLines::leaveOut);
            walk(at, 1).stream().takeWhile(this::recurs).forEach(bodyLines::leaveOut);
        }
    }

    /** By form feeds, else by page numbers, else by the first line coming round again. */
    private static List<Integer> find(BodyLines bodyLines) {
        List<Integer> fed = IntStream.range(1, bodyLines.size())
                .filter(i -> bodyLines.line(i).gap() == SourceLine.Gap.PAGE)
                .boxed()
                .toList();
        if (!fed.isEmpty()) {
            return Stream.of(List.of(0), fed, List.of(bodyLines.size()))
                    .flatMap(List::stream)
                    .toList();
        }
        List<Integer> numbered = IntStream.range(0, bodyLines.size())
                .filter(i -> isFolio(bodyLines.line(i)))
                .boxed()
                .toList();
        String first = key(bodyLines.line(0));
        List<Integer> again = IntStream.range(0, bodyLines.size())
                .filter(i -> key(bodyLines.line(i)).equals(first))
                .boxed()
                .toList();
        return numbered.isEmpty() && again.size() > 2 ? again : numbered;
    }

    /** The lines from a break up to the nearest clause or list, or to the next break. */
    private List<Integer> walk(int from, int step) {
        List<Integer> walked = new ArrayList<>();
        for (int i = from; i >= 0 && i < bodyLines.size() && walked.size() < REACH; i += step) {
            SourceLine line = bodyLines.line(i);
            boolean clause = line.bulleted() || ClauseNumber.of(line).isPresent();
            if ((clause && !isFolio(line)) || (walked.size() > 0 && isBreak(step > 0 ? i : i + 1))) {
                break;
            }
            walked.add(i);
        }
        return walked;
    }

    private boolean isBreak(int i) {
        return Collections.binarySearch(breaks, i) >= 0;
    }

    private boolean recurs(int i) {
        SourceLine line = bodyLines.line(i);
        if (isFolio(line) || isCommon(key(line))) {
            return true;
        }
        if (LineKinds.isProse(line.words()) || LineKinds.endsInAStop(line.words())) {
            return false;
        }
        return TitleBlockLabels.datesOrPages(line)
                || (breaks.size() > 2 && LineKinds.words(key(line)).stream().allMatch(this::isCommon));
    }

    private boolean isCommon(String words) {
        int times = seen.getOrDefault(words, 0);
        return times >= 2 && times * 2 >= breaks.size();
    }

    private static boolean isFolio(SourceLine line) {
        return !line.bulleted() && ClauseNumber.of(line).isEmpty() && LineKinds.isPageNumber(line.text());
    }

    private static String key(SourceLine line) {
        return LineKinds.gist(LineKinds.PAGE_NUMBER.matcher(line.text()).replaceAll("page"));
    }
}
