package org.greenline.review.search;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A phone number that is found however it is written. Area codes must agree only when both sides have one. */
final class PhoneNumber {
    private static final int LOCAL = 7;
    private static final int NATIONAL = 10;
    private static final String GAP = "[ ()./-]{0,3}";

    /** A number in a search: North American, or any that begins with a plus. */
    static final String TYPED = "(?:(?:\\+?1~)?\\(?\\d{3}~)?\\d{3}~\\d{4}|\\+\\d(?:~\\d){7,14}".replace("~", GAP);

    private static final Pattern AREA_CODE_AT_END = Pattern.compile("\\(?(\\d~\\d~\\d)~$".replace("~", GAP));
    private static final int LONGEST_AREA_CODE = 13;

    private final String areaCode;
    private final Pattern local;

    PhoneNumber(String typed) {
        String digits = digits(typed);
        int split = digits.length() - LOCAL;
        areaCode = digits.length() < NATIONAL ? "" : digits.substring(digits.length() - NATIONAL, split);
        local = Pattern.compile(
                digits.substring(split).chars().mapToObj(Character::toString).collect(joining(GAP)) + "(?!\\d)");
    }

    Optional<TextRange> in(String folded) {
        Matcher number = local.matcher(folded);
        while (number.find()) {
            Matcher area = AREA_CODE_AT_END
                    .matcher(folded)
                    .region(Math.max(0, number.start() - LONGEST_AREA_CODE), number.start());
            if (!area.find()) {
                return Optional.of(new TextRange(number.start(), number.end()));
            }
            if (areaCode.isEmpty() || areaCode.equals(digits(area.group(1)))) {
                return Optional.of(new TextRange(area.start(), number.end()));
            }
        }
        return Optional.empty();
    }

    private static String digits(String text) {
        return text.replaceAll("\\D", "");
    }
}
