package org.greenline.guidelines.importing.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.guidelines.importing.source.Line;

/**
 * Leaves out the headers and footers of a text that was once on pages. They are the lines around each page break whose
 * words are found around most of the others, however a converter divided them.
 */
final class PageBreaks {
    private static final int REACH = 14;

    private final Sieve sieve;
    private final List<Integer> breaks;
    private final Map<String, Integer> seen = new HashMap<>();

    private PageBreaks(Sieve sieve) {
        this.sieve = sieve;
        breaks = find(sieve);
    }

    static void sift(Sieve sieve) {
        new PageBreaks(sieve).sift();
    }

    private void sift() {
        for (int at : breaks) {
            Set<String> around = new HashSet<>();
            Stream.concat(walk(at - 1, -1).stream(), walk(at, 1).stream())
                    .map(sieve::line)
                    .forEach(line -> {
                        around.add(key(line));
                        if (!Phrases.isProse(line.words())) {
                            around.addAll(Phrases.words(key(line)));
                        }
                    });
            around.forEach(found -> seen.merge(found, 1, Integer::sum));
        }
        for (int at : breaks) {
            walk(at - 1, -1).stream().takeWhile(this::recurs).forEach(sieve::leaveOut);
            walk(at, 1).stream().takeWhile(this::recurs).forEach(sieve::leaveOut);
        }
    }

    /** By form feeds, else by page numbers, else by the first line coming round again. */
    private static List<Integer> find(Sieve sieve) {
        List<Integer> fed = IntStream.range(1, sieve.size())
                .filter(i -> sieve.line(i).gap() == Line.Gap.PAGE)
                .boxed()
                .toList();
        if (!fed.isEmpty()) {
            return Stream.of(List.of(0), fed, List.of(sieve.size()))
                    .flatMap(List::stream)
                    .toList();
        }
        List<Integer> numbered = IntStream.range(0, sieve.size())
                .filter(i -> isFolio(sieve.line(i)))
                .boxed()
                .toList();
        String first = key(sieve.line(0));
        List<Integer> again = IntStream.range(0, sieve.size())
                .filter(i -> key(sieve.line(i)).equals(first))
                .boxed()
                .toList();
        return numbered.isEmpty() && again.size() > 2 ? again : numbered;
    }

    /** The lines from a break up to the nearest clause or list, or to the next break. */
    private List<Integer> walk(int from, int step) {
        List<Integer> walked = new ArrayList<>();
        for (int i = from; i >= 0 && i < sieve.size() && walked.size() < REACH; i += step) {
            Line line = sieve.line(i);
            boolean clause = line.bulleted() || Marker.of(line).isPresent();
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
        Line line = sieve.line(i);
        if (isFolio(line) || isCommon(key(line))) {
            return true;
        }
        if (Phrases.isProse(line.words()) || Phrases.endsInAStop(line.words())) {
            return false;
        }
        return Labels.datesOrPages(line)
                || (breaks.size() > 2 && Phrases.words(key(line)).stream().allMatch(this::isCommon));
    }

    private boolean isCommon(String words) {
        int times = seen.getOrDefault(words, 0);
        return times >= 2 && times * 2 >= breaks.size();
    }

    private static boolean isFolio(Line line) {
        return !line.bulleted() && Marker.of(line).isEmpty() && Phrases.isPageNumber(line.text());
    }

    private static String key(Line line) {
        return Phrases.gist(Phrases.PAGE_NUMBER.matcher(line.text()).replaceAll("page"));
    }
}
