package org.greenline.resources;

import java.util.Locale;

/** A station's number is kept as it was typed, but 012 and 12 are one station. */
public final class StationNumbers {
    private StationNumbers() {}

    public static boolean same(String one, String other) {
        return plain(one).equals(plain(other));
    }

    /** In capitals, with no leading zeros. */
    public static String plain(String number) {
        return number.toUpperCase(Locale.ROOT).replaceFirst("^0+(?=.)", "");
    }
}
