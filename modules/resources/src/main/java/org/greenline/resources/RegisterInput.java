package org.greenline.resources;

import java.util.List;
import java.util.Locale;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Typed;
import org.greenline.resources.places.AddressWords;
import org.greenline.resources.places.KnownPlace;

/** Checks the codes, numbers and names that identify an agency, a station or a place, from a form or a file alike. */
final class RegisterInput {
    private RegisterInput() {}

    static String agencyCode(String typedCode) {
        String code = Typed.required("code", "The code", typedCode, 12).toUpperCase(Locale.ROOT);
        if (!code.matches("[A-Z0-9][A-Z0-9-]{0,11}")) {
            throw new BadInput("code", "A code has only letters, digits and hyphens, as SON or CLD-AMB does.");
        }
        return code;
    }

    static String stationNumber(String typed) {
        String number = Typed.required("number", "The number", typed, 8).toUpperCase(Locale.ROOT);
        if (!number.matches("[A-Z0-9-]{1,8}")) {
            throw new BadInput("number", "A station’s number has only digits, letters and hyphens.");
        }
        return number;
    }

    static List<String> placeAliases(String oneALine) {
        return Typed.lines("aliases", "The list of other names", oneALine, 500)
                .lines()
                .map(String::strip)
                .filter(alias -> !alias.isEmpty())
                .distinct()
                .toList();
    }

    /** Two names with the same words are one name. */
    static List<String> placeWords(String field, String name) {
        List<String> words = AddressWords.unpunctuated(name);
        if (words.isEmpty()) {
            throw new BadInput(field, "A name needs a letter or a digit.");
        }
        return words;
    }

    static BadInput placeNameTaken(String field, String name, KnownPlace other) {
        return new BadInput(field, "“%s” already means %s.".formatted(name, other.name()));
    }
}
