package org.greenline.guidelines.importing.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.greenline.guidelines.importing.patterns.ClauseNumber;
import org.greenline.guidelines.importing.patterns.NumberingPosition;

/** The clauses that are open at some point of a document, from the outermost in, and where a number fits among them. */
final class OpenClauses {
    private static final float SAME_INDENT = 8;
    private static final int DEEPEST = 12;

    /** @param prominence 0 unless it has a heading */
    record Level(NumberingPosition count, String number, float indent, int prominence) {}

    /**
     * @param parents how many of the open levels stay open above it
     * @param expected whether it is just the number that would come next
     */
    record Fit(NumberingPosition count, int parents, boolean expected) {}

    private final List<Level> open = new ArrayList<>();
    private final Map<String, NumberingPosition> lastOfStyle = new HashMap<>();
    private NumberingPosition lastDecimal = NumberingPosition.NONE;

    /** @param ahead the markers on the lines that follow, nearest first */
    Optional<Fit> fit(ClauseNumber marker, float indent, List<ClauseNumber> ahead) {
        if (marker.isAppendix()) {
            return Optional.of(new Fit(marker.readings().get(0), 0, false));
        }
        if (marker.isDecimal()) {
            return fitDecimal(marker.readings().get(0), ahead);
        }
        List<NumberingPosition> readings = likeliestFirst(marker, ahead);
        for (NumberingPosition count : readings) {
            Optional<Fit> fit = fitExactly(count, indent, ahead);
            if (fit.isPresent()) {
                return fit;
            }
        }
        for (NumberingPosition count : readings) {
            int sibling = innermost(level -> count.isSoonAfter(level.count()) || count.equals(level.count()));
            if (sibling >= 0 && open.get(sibling).count().path().size() == 1) {
                return Optional.of(new Fit(count, sibling, false));
            }
            if (count.follows(lastOfStyle.getOrDefault(count.style(), NumberingPosition.NONE))
                    || isFollowed(count, ahead)
                    || marker.isNamed()) {
                int same = innermost(level -> level.count().style().equals(count.style())
                        && level.count().path().size() == 1);
                return Optional.of(new Fit(count, same >= 0 ? same : open.size(), false));
            }
        }
        return Optional.empty();
    }

    /** How many levels stay open above an unnumbered heading. */
    int parentsOfHeading(int prominence) {
        return innermost(level -> level.prominence() > prominence) + 1;
    }

    /** Whether the marker carries on a numbering that would be closed if only so many levels stayed open. */
    boolean carriesOnBelow(int parents, ClauseNumber marker) {
        List<Level> closed = open.subList(parents, open.size());
        return !closed.isEmpty()
                && !closed.get(0).count().equals(NumberingPosition.NONE)
                && closed.stream()
                        .anyMatch(level -> marker.readings().stream()
                                .anyMatch(count -> marker.isDecimal()
                                        ? count.isSoonAfter(level.count())
                                        : count.follows(level.count())));
    }

    boolean isNumbered() {
        return open.stream().anyMatch(level -> !level.number().isEmpty());
    }

    /** In full: an outline's "3." under "II.A" is II.A.3. */
    String number(ClauseNumber marker, int parents) {
        if (marker.isDecimal() || marker.isNamed() || parents == 0) {
            return marker.label();
        }
        String above = open.get(parents - 1).number();
        String joined = above + (marker.label().startsWith("(") ? "" : ".") + marker.label();
        return above.isEmpty() || above.contains(" ") || joined.length() > 40 ? marker.label() : joined;
    }

    /** Returns its depth. */
    int enter(int parents, Level level) {
        open.subList(Math.min(parents, DEEPEST), open.size()).clear();
        open.add(level);
        lastOfStyle.put(level.count().style(), level.count());
        if (level.count().path().size() > 1) {
            lastDecimal = level.count();
        }
        return open.size() - 1;
    }

    private Optional<Fit> fitDecimal(NumberingPosition count, List<ClauseNumber> ahead) {
        int parent = innermost(level -> count.isUnder(level.count()));
        boolean expected = count.follows(lastDecimal)
                || (parent >= 0 && count.follows(open.get(parent).count()));
        boolean sameSeries = count.style().equals(lastDecimal.style())
                && count.path().get(0).equals(lastDecimal.path().get(0));
        boolean opening = lastDecimal.equals(NumberingPosition.NONE)
                && (open.isEmpty() || count.path().stream().allMatch(part -> part <= 1));
        if (!expected
                && !sameSeries
                && !opening
                && parent < 0
                && !count.isSoonAfter(lastDecimal)
                && !isFollowed(count, ahead)) {
            return Optional.empty();
        }
        if (parent >= 0) {
            return Optional.of(new Fit(count, parent + 1, expected));
        }
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i).count().style().equals(count.style())) {
                return Optional.of(new Fit(count, i, expected));
            }
        }
        return Optional.of(new Fit(count, innermost(level -> level.prominence() > 0) + 1, expected));
    }

    private Optional<Fit> fitExactly(NumberingPosition count, float indent, List<ClauseNumber> ahead) {
        Predicate<Level> before = level -> level.count().path().size() == 1 && count.follows(level.count());
        Predicate<Level> aligned = level -> Math.abs(level.indent() - indent) < SAME_INDENT;
        int sibling = innermost(before.and(aligned));
        sibling = sibling >= 0 ? sibling : innermost(before);
        // "2." with "2.1" below it is a chapter, even right after item "1." of a list.
        if (sibling >= 0
                && !ahead.isEmpty()
                && ahead.get(0).isDecimal()
                && ahead.get(0).readings().get(0).isUnder(count)) {
            sibling = open.indexOf(open.stream().filter(before).findFirst().orElseThrow());
        }
        if (sibling >= 0) {
            return Optional.of(new Fit(count, sibling, true));
        }
        if (count.last() != 1) {
            return Optional.empty();
        }
        int same = innermost(level -> level.count().style().equals(count.style())
                && level.count().path().size() == 1);
        boolean restarts = same >= 0
                && same == open.size() - 1
                && indent < open.get(same).indent() + SAME_INDENT
                && open.get(same).count().last() > 1;
        return Optional.of(new Fit(count, restarts ? same : open.size(), true));
    }

    /** "I." after "H." is a letter, unless "II." comes before another "I." or a "J." does. */
    private List<NumberingPosition> likeliestFirst(ClauseNumber marker, List<ClauseNumber> ahead) {
        if (marker.readings().size() == 1) {
            return marker.readings();
        }
        NumberingPosition roman = marker.readings().get(0);
        NumberingPosition letter = marker.readings().get(1);
        for (ClauseNumber later : ahead) {
            if (later.readings().stream().anyMatch(count -> count.follows(letter))) {
                return List.of(letter, roman);
            }
            if (later.label().equals(marker.label())) {
                break;
            }
            if (later.readings().stream().anyMatch(count -> count.follows(roman))
                    && innermost(level -> level.count().equals(roman)) < 0) {
                return List.of(roman, letter);
            }
        }
        return innermost(level -> letter.follows(level.count())) >= 0 ? List.of(letter, roman) : List.of(roman, letter);
    }

    private static boolean isFollowed(NumberingPosition count, List<ClauseNumber> ahead) {
        return ahead.stream()
                .flatMap(later -> later.readings().stream())
                .filter(later -> later.style().equals(count.style())
                        && (later.path().size() > 1 || count.path().size() == 1))
                .limit(1)
                .anyMatch(later -> later.follows(count));
    }

    private int innermost(Predicate<Level> wanted) {
        int i = open.size() - 1;
        while (i >= 0 && !wanted.test(open.get(i))) {
            i--;
        }
        return i;
    }
}
