package org.greenline.review.newtype;

import java.io.Serializable;
import java.util.List;

/**
 * What an admin says of a new event type, as typed.
 *
 * @param words and {@code calls} have one to a line
 * @param caseOf the code of the type of which it is a special case; may be empty
 * @param basedOn the code of the type whose run card goes too; may be empty
 */
public record NewType(
        String code,
        String name,
        String wording,
        String words,
        String calls,
        String caseOf,
        List<String> givesWayTo,
        String basedOn,
        List<Units> units)
        implements Serializable {

    /** One line of its run card. */
    public record Units(int count, String kind) implements Serializable {}
}
