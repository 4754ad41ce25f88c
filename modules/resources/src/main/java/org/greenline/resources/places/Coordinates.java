package org.greenline.resources.places;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;

/** Latitude and longitude as people type them: decimal degrees, degrees and minutes, or with seconds too. */
public final class Coordinates {
    private static final String PART = "(\\d{1,2}(?:\\.\\d+)?)";
    private static final String ANGLE = "([-+]?)(\\d{1,3}(?:\\.\\d+)?)(?: " + PART + ")?(?: " + PART + ")?";
    private static final Pattern LETTERS_FIRST = Pattern.compile("([NSEW]) ?" + ANGLE + "[ ,]*([NSEW]) ?" + ANGLE);
    private static final Pattern LETTERS_LAST = Pattern.compile(ANGLE + " ?([NSEW])[ ,]*" + ANGLE + " ?([NSEW])");
    private static final Pattern SIGNED = Pattern.compile(ANGLE + "(?: ?, ?| )" + ANGLE);
    private static final Pattern AMONG_WORDS =
            Pattern.compile("(?<![\\d.])(-?\\d{1,3}\\.\\d{3,})(?: ?, ?| )(-?\\d{1,3}\\.\\d{3,})");
    private static final Pattern LABELS = Pattern.compile("\\b(?:LAT(?:ITUDE)?|LO?NG(?:ITUDE)?|LON|GPS|DEG)\\b\\.?");

    private record Angle(double degrees, String hemisphere) {
        boolean isLongitude() {
            return hemisphere.equals("E") || hemisphere.equals("W") || Math.abs(degrees) > 90;
        }
    }

    private Coordinates() {}

    /** A position as it can be typed back in. Six places are about 10 cm. */
    public static String typed(@Nullable Position position) {
        return position == null ? "" : degrees(position.lat()) + ", " + degrees(position.lon());
    }

    private static String degrees(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_EVEN).stripTrailingZeros();
        return rounded.setScale(Math.max(3, rounded.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    /** Empty unless the text holds a whole, possible pair. */
    public static Optional<Position> in(String text) {
        String plain = LABELS.matcher(text.toUpperCase(Locale.ROOT))
                .replaceAll(" ")
                .replaceAll("[−–]", "-")
                .replaceAll("[;/]", ",")
                .replaceAll("[°º'′’\"″”:=()\\[\\]@\\s]+", " ")
                .strip();
        Matcher first = LETTERS_FIRST.matcher(plain);
        if (first.matches()) {
            return pair(angle(first, 2, first.group(1)), angle(first, 7, first.group(6)));
        }
        Matcher last = LETTERS_LAST.matcher(plain);
        if (last.matches()) {
            return pair(angle(last, 1, last.group(5)), angle(last, 6, last.group(10)));
        }
        Matcher signed = SIGNED.matcher(plain);
        // Two bare whole numbers, such as "12 116", are more likely highways.
        if (signed.matches() && (hasDecimals(signed) || signed.group(3) != null)) {
            return pair(angle(signed, 1, ""), angle(signed, 5, ""));
        }
        Matcher among = AMONG_WORDS.matcher(plain);
        return among.find()
                ? pair(
                        new Angle(Double.parseDouble(among.group(1)), ""),
                        new Angle(Double.parseDouble(among.group(2)), ""))
                : Optional.empty();
    }

    private static boolean hasDecimals(Matcher signed) {
        return (signed.group(2).contains(".") && signed.group(6).contains("."))
                || signed.group(5).equals("-");
    }

    /** Not a number when the minutes or the seconds cannot be. */
    private static Angle angle(Matcher match, int group, String hemisphere) {
        double degrees = Double.parseDouble(match.group(group + 1));
        for (int part = 1; part <= 2 && match.group(group + 1 + part) != null; part++) {
            double sixtieths = Double.parseDouble(match.group(group + 1 + part));
            boolean possible = sixtieths < 60 && !match.group(group + part).contains(".");
            degrees += possible ? sixtieths / Math.pow(60, part) : Double.NaN;
        }
        boolean negative = match.group(group).equals("-") || hemisphere.equals("S") || hemisphere.equals("W");
        return new Angle(negative ? -degrees : degrees, hemisphere);
    }

    private static Optional<Position> pair(Angle first, Angle second) {
        Angle lat = first.isLongitude() ? second : first;
        Angle lon = first.isLongitude() ? first : second;
        boolean possible = !lat.isLongitude()
                && !lon.hemisphere().matches("[NS]")
                && Math.abs(lat.degrees()) <= 90
                && Math.abs(lon.degrees()) <= 180;
        return possible ? Optional.of(new Position(lat.degrees(), lon.degrees())) : Optional.empty();
    }
}
