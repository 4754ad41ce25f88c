package org.greenline.resources.places;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The number at the start of an address: 12, 12A, 12-14 or 12 1/2, but not the 10 of "10th Street".
 *
 * @param rest what follows it
 */
public record HouseNumber(String text, String rest) {
    private static final Pattern NUMBER =
            Pattern.compile("0*(\\d{1,7}(?:-\\d{1,7})?(?:-?[A-Za-z]| [1-3]/[2-4])?)(?![\\p{L}\\p{N}.])[ ,]*");

    public static @Nullable HouseNumber leading(String address) {
        Matcher number = NUMBER.matcher(address);
        return number.lookingAt() ? new HouseNumber(written(number), address.substring(number.end())) : null;
    }

    /** A number by itself, in the form in which it is kept. */
    public static String checked(String typed) {
        Matcher number = NUMBER.matcher(typed.replace("½", " 1/2").replace("  ", " "));
        if (number.matches() || number.reset(typed.replace(" ", "")).matches()) {
            return written(number);
        }
        throw new BadInput("number", "The number is “%s”, but must be like 12, 12A, 12-14 or 12 1/2.".formatted(typed));
    }

    private static String written(Matcher number) {
        String text = number.group(1).toUpperCase(Locale.ROOT);
        return Character.isLetter(text.charAt(text.length() - 1)) ? text.replaceFirst("-(?=\\D)", "") : text;
    }
}
