package org.greenline.resources.radio;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Numbers as they are said on the air, where 7580 is "seventy-five eighty" and 301 is "three oh one". */
final class NumberWords {
    private static final List<String> ONES = List.of("""
            ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN FIFTEEN SIXTEEN \
            SEVENTEEN EIGHTEEN NINETEEN""".split(" "));
    private static final List<String> TENS =
            List.of("", "", "TWENTY", "THIRTY", "FORTY", "FIFTY", "SIXTY", "SEVENTY", "EIGHTY", "NINETY");

    /** These belong to a number only once it has begun and while it goes on. */
    private static final Set<String> LINKS = Set.of("O", "AND");

    private NumberWords() {}

    static boolean starts(String token) {
        return Character.isDigit(token.charAt(0)) || valueOf(token) >= 0;
    }

    /** Where the number that starts at this token ends. */
    static int end(List<String> tokens, int start) {
        int end = start;
        while (end < tokens.size()) {
            String token = tokens.get(end);
            boolean linked = LINKS.contains(token) && end + 1 < tokens.size() && starts(tokens.get(end + 1));
            if (!(starts(token)
                    || linked
                    || token.equals("OH")
                    || token.equals("HUNDRED")
                    || token.equals("THOUSAND"))) {
                break;
            }
            end++;
        }
        return end;
    }

    /** Groups are set side by side, and a word fills the zeros of the one before it where it fits. */
    static String digits(List<String> tokens) {
        Groups groups = new Groups();
        for (String token : tokens) {
            switch (token) {
                case "AND" -> {}
                case "O", "OH", "ZERO" -> groups.append("0");
                case "HUNDRED" -> groups.multiply(100);
                case "THOUSAND" -> groups.multiply(1000);
                default -> {
                    if (valueOf(token) < 0) {
                        groups.append(token);
                    } else {
                        groups.add(valueOf(token));
                    }
                }
            }
        }
        return groups.close();
    }

    static String speak(String digits) {
        String words;
        if (digits.length() > 4 || digits.startsWith("0")) {
            words = digits.chars().mapToObj(digit -> ONES.get(digit - '0')).collect(Collectors.joining(" "));
        } else {
            int number = Integer.parseInt(digits);
            int last = number % 100;
            words = number < 100
                    ? belowHundred(number)
                    : belowHundred(number / 100)
                            + (last == 0 ? " hundred" : (last < 10 ? " oh " : " ") + belowHundred(last));
        }
        return words.toLowerCase(Locale.ROOT);
    }

    private static String belowHundred(int number) {
        if (number < 20) {
            return ONES.get(number);
        }
        return TENS.get(number / 10) + (number % 10 == 0 ? "" : "-" + ONES.get(number % 10));
    }

    private static int valueOf(String token) {
        if (token.equals("NINER")) {
            return 9;
        }
        return TENS.contains(token) ? TENS.indexOf(token) * 10 : ONES.indexOf(token);
    }

    private static final class Groups {
        private final StringBuilder closed = new StringBuilder();
        private int thousands;
        private int current;
        /** A value below this still fits into the open group. */
        private int room;

        void append(String digits) {
            close();
            closed.append(digits);
        }

        void add(int value) {
            if (value >= room) {
                close();
            }
            current += value;
            room = value >= 20 ? 10 : 0;
        }

        void multiply(int scale) {
            if (current == 0 || current >= 100) {
                append(Integer.toString(scale).substring(1));
            } else if (scale == 1000) {
                thousands += current * scale;
                current = 0;
                room = scale;
            } else {
                current *= scale;
                room = scale;
            }
        }

        String close() {
            if (thousands + current > 0) {
                closed.append(thousands + current);
            }
            thousands = 0;
            current = 0;
            room = 0;
            return closed.toString();
        }
    }
}
