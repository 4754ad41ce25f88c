package org.greenline.guidelines.importing.patterns;

import java.util.List;

/**
 * A place in some way of numbering.
 *
 * @param style the way's first sign with its punctuation, such as "A." or "1)"
 * @param path several numbers for 18.4.1, one for "C."
 */
public record NumberingPosition(String style, List<Integer> path) {
    static final String DECIMAL = "1.";
    public static final NumberingPosition NONE = new NumberingPosition("", List.of());

    private static final int WIDEST_GAP = 3;

    public int last() {
        return path.get(path.size() - 1);
    }

    /** 4.0 stands for all of 4. */
    List<Integer> stem() {
        return path.size() > 1 && last() == 0 ? path.subList(0, path.size() - 1) : path;
    }

    public boolean isUnder(NumberingPosition other) {
        boolean related = style.equals(other.style) || (other.style.length() > 3 && other.path.size() == 1);
        return related
                && !other.path.isEmpty()
                && stem().size() > other.stem().size()
                && path.subList(0, other.stem().size()).equals(other.stem());
    }

    /** Whether this is what would come next: a first child, or the next at the same level or one above. */
    public boolean follows(NumberingPosition before) {
        return isWithin(before, 1);
    }

    /** As {@link #follows}, with a few numbers missing between. */
    public boolean isSoonAfter(NumberingPosition before) {
        return isWithin(before, WIDEST_GAP);
    }

    private boolean isWithin(NumberingPosition before, int step) {
        if (!style.equals(before.style)) {
            return false;
        }
        for (int i = 0; i < path.size(); i++) {
            int rise = path.get(i) - (i < before.path.size() ? before.path.get(i) : 0);
            if (rise != 0) {
                return rise > 0 && rise <= step && path.stream().skip(i + 1L).allMatch(part -> part <= 1);
            }
        }
        return false;
    }
}
