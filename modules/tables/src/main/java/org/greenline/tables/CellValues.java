package org.greenline.tables;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
import org.jspecify.annotations.Nullable;

/** Values as spreadsheets retype them. What can be told for certain is put back; the rest is refused, with the cause. */
public final class CellValues {
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z]+[!?]|DIV/0!|#{2,})");
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";
    private static final Pattern DATE = Pattern.compile(
            "(?i)\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{2,4}( .*)?|\\d{1,2}[-. ]+" + MONTH + "(-\\d+)?|" + MONTH + "-\\d+");
    private static final Pattern EXPONENT = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d{1,3}");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("(\\d+)[.,](0{1,2}|0{4,})");
    private static final Pattern THOUSANDS = Pattern.compile("([1-9]\\d{0,2}(?:[,.' ]\\d{3})+)(?:[.,]0{1,2})?");
    private static final Pattern DEGREES =
            Pattern.compile("([NSEW]?) ?([-+]?\\d{1,12}(?:[.,]\\d{0,30})?(?:E[-+]?\\d{1,3})?) ?°? ?([NSEW]?)");
    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "1", "1.0", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "0.0", "");
    private static final double CENTIMETRES_IN_A_DEGREE = 1e7;
    private static final int LONGEST_QUOTED = 40;

    private CellValues() {}

    /** To about a centimetre, so that a position comes back from a file as it went out. */
    public static double rounded(double degrees) {
        return Math.rint(degrees * CENTIMETRES_IN_A_DEGREE) / CENTIMETRES_IN_A_DEGREE;
    }

    public static String yesOrNo(boolean flag) {
        return flag ? "yes" : "no";
    }

    static String sound(Column column, String cell) {
        if (cell.startsWith("#") && ERROR.matcher(cell).matches()) {
            throw refusal(column, cell, "which is a spreadsheet’s error and no value.");
        }
        return cell;
    }

    static String code(Column column, String cell) {
        if (StringUtils.isAlphanumeric(cell)) {
            return cell;
        }
        Matcher decimals = ZERO_DECIMALS.matcher(cell);
        if (decimals.matches()) {
            return decimals.group(1);
        }
        if (cell.matches("\\d{1,3}\\.000")) {
            throw refusal(column, cell, "where the point may mark decimals or thousands. Write it without one.");
        }
        Matcher thousands = THOUSANDS.matcher(cell);
        if (thousands.matches()) {
            return thousands.group(1).replaceAll("\\D", "");
        }
        BigDecimal scientific = EXPONENT.matcher(cell).matches() ? new BigDecimal(cell.replace(',', '.')) : null;
        if (scientific != null && scientific.scale() >= 0) {
            return scientific.stripTrailingZeros().toPlainString();
        }
        boolean date = DATE.matcher(cell).matches();
        if (date || scientific != null) {
            throw refusal(
                    column,
                    cell,
                    "which a spreadsheet has turned into a %s. Format the column as text and type it again."
                            .formatted(date ? "date" : "number with an exponent, which lacks digits"));
        }
        return cell;
    }

    static @Nullable Integer whole(Column column, String code, int least, int most) {
        if (code.isEmpty()) {
            return null;
        }
        if (!code.matches("\\d{1,9}") || Integer.parseInt(code) < least || Integer.parseInt(code) > most) {
            throw refusal(column, code, "but must be a whole number from %d to %d.".formatted(least, most));
        }
        return Integer.valueOf(code);
    }

    static boolean flag(Column column, String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw refusal(column, cell, "but must be yes or no.");
        }
        return YES.contains(word);
    }

    static Position position(Column latColumn, String latCell, Column lonColumn, String lonCell) {
        double lat = degrees(latColumn, latCell);
        double lon = degrees(lonColumn, lonCell);
        if (Math.abs(lat) > 90) {
            throw refusal(latColumn, latCell, "which can only be a longitude. Are the two columns swapped?");
        }
        if (lat == 0 && lon == 0) {
            throw new BadInput(latColumn.name(), "The position is 0, 0, which is what a failed look-up leaves.");
        }
        return new Position(rounded(lat), rounded(lon));
    }

    /** A lone comma is a decimal one: no angle runs to thousands. */
    private static double degrees(Column column, String cell) {
        if (cell.isEmpty()) {
            throw new BadInput(column.name(), "The " + column.name() + " is required.");
        }
        Matcher parts = DEGREES.matcher(cell.replace('−', '-').replace('–', '-').toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw refusal(
                    column,
                    cell,
                    cell.matches("-?\\d{1,3}([.,]\\d{1,9}){2,5}")
                            ? "with thousands marks that a spreadsheet put in. Write it with one decimal mark."
                            : "but must be decimal degrees, such as 38.44 or -122.71.");
        }
        double value = Double.parseDouble(parts.group(2).replace(',', '.'));
        if (Math.abs(value) > 180) {
            throw refusal(
                    column,
                    cell,
                    "which is not in degrees. A spreadsheet may have dropped its decimal mark, or the file is in feet"
                            + " or metres and must be exported in WGS 84.");
        }
        return StringUtils.containsAny(parts.group(1) + parts.group(3), 'S', 'W') ? -Math.abs(value) : value;
    }

    private static BadInput refusal(Column column, String cell, String why) {
        return new BadInput(
                column.name(),
                "The %s is “%s”, %s".formatted(column.name(), StringUtils.abbreviate(cell, LONGEST_QUOTED), why));
    }
}
