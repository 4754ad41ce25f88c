package org.greenline.resources.radio;

import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** How far apart two spellings are. */
public final class EditDistance {
    private static final DamerauLevenshteinDistance SLIPS = new DamerauLevenshteinDistance();

    private EditDistance() {}

    /** The number of slips: a character dropped, added, changed, or swapped with its neighbour. */
    public static int distance(String one, String other) {
        return SLIPS.apply(one, other);
    }

    public static int commonStart(String one, String other) {
        return StringUtils.getCommonPrefix(one, other).length();
    }
}
