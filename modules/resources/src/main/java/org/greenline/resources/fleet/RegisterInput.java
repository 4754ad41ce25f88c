package org.greenline.resources.fleet;

import java.util.List;
import java.util.Locale;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.resources.places.AddressWords;
import org.greenline.resources.places.KnownPlace;

/** Checks the codes, numbers and names that identify an agency, a station or a place, from a form or a file alike. */
public final class RegisterInput {
    private RegisterInput() {}

    public static String agencyCode(String typedCode) {
        String code = TypedText.required("code", "The code", typedCode, 12).toUpperCase(Locale.ROOT);
        if (!code.matches("[A-Z0-9][A-Z0-9-]{0,11}")) {
            throw new BadInput("code", "A code has only letters, digits and hyphens, as SON or CLD-AMB does.");
        }
        return code;
    }

    public static String stationNumber(String typed) {
        String number = TypedText.required("number", "The number", typed, 8).toUpperCase(Locale.ROOT);
        if (!number.matches("[A-Z0-9-]{1,8}")) {
            throw new BadInput("number", "A station’s number has only digits, letters and hyphens.");
        }
        return number;
    }

    public static List<String> placeAliases(String oneALine) {
        return TypedText.lines("aliases", "The list of other names", oneALine, 500)
                .lines()
                .map(String::strip)
                .filter(alias -> !alias.isEmpty())
                .distinct()
                .toList();
    }

    /** Two names with the same words are one name. */
    public static List<String> placeWords(String field, String name) {
        List<String> words = AddressWords.unpunctuated(name);
        if (words.isEmpty()) {
            throw new BadInput(field, "A name needs a letter or a digit.");
        }
        return words;
    }

    public static BadInput placeNameTaken(String field, String name, KnownPlace other) {
        return new BadInput(field, "“%s” already means %s.".formatted(name, other.name()));
    }
}
