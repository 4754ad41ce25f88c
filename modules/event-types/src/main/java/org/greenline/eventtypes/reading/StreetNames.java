package org.greenline.eventtypes.reading;

import java.util.ArrayList;
import java.util.List;
import org.greenline.eventtypes.rules.Cue.Role;

/** Silences the words of a street's name, so that "12 Burning Tree Dr" and "on Fall Creek Rd" propose nothing. */
final class StreetNames {
    /** A longer run is more often the nature of the call followed by a short name. */
    private static final int LONGEST_NAME = 2;

    private StreetNames() {}

    static List<Term> silenced(List<Term> terms) {
        List<Term> heard = new ArrayList<>(terms);
        for (int street = 0; street < terms.size(); street++) {
            if (terms.get(street).is(Role.STREET)) {
                for (int i = startOfName(terms, street); i < street; i++) {
                    heard.set(i, terms.get(i).silenced());
                }
            }
        }
        return heard;
    }

    /** The street word's own index when nothing shows where a name begins. */
    private static int startOfName(List<Term> terms, int street) {
        for (int start = street - 1; start > 0 && start >= street - LONGEST_NAME; start--) {
            if (terms.get(start + 1).gap() != Punctuation.NONE
                    || terms.get(start).gap() != Punctuation.NONE) {
                break;
            }
            if (terms.get(start - 1).is(Role.LOCATES) || isHouseNumber(terms, start - 1)) {
                return start;
            }
        }
        return street;
    }

    /** Not an age or a count, which are short, nor the number of "E7580", "Medic 301" or "Hwy 116". */
    private static boolean isHouseNumber(List<Term> terms, int index) {
        Term number = terms.get(index);
        if (number.is(Role.STREET) || !number.typed().chars().allMatch(Character::isDigit)) {
            return false;
        }
        if (index == 0) {
            return number.typed().length() > 2;
        }
        Term before = terms.get(index - 1);
        return before.is(Role.LOCATES)
                || (number.typed().length() > 2
                        && !before.is(Role.UNIT)
                        && !before.is(Role.STREET)
                        && before.span().end() < number.span().start());
    }
}
