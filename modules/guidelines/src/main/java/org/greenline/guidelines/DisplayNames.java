package org.greenline.guidelines;

import java.util.Locale;

/** Names in code as words on a page: {@code lawShared}, {@code law-shared} and {@code LAW_SHARED} read "Law shared". */
public final class DisplayNames {

    private DisplayNames() {}

    public static String of(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z0-9])|[-_]", " ").toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
