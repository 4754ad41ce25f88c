package org.greenline.kernel;

import java.math.BigDecimal;
import java.util.List;

/** Lists and numbers as a sentence has them. */
public final class Phrasing {
    private Phrasing() {}

    public static String allOf(List<?> items) {
        return series(items, " and ");
    }

    public static String anyOf(List<?> items) {
        return series(items, " or ");
    }

    public static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public static String miles(double miles) {
        return number(miles) + (miles == 1 ? " mile" : " miles");
    }

    public static List<String> quoted(List<String> items) {
        return items.stream().map(item -> "“" + item + "”").toList();
    }

    private static String series(List<?> items, String conjunction) {
        List<String> words = items.stream().map(Object::toString).toList();
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + conjunction + words.get(last);
    }
}
