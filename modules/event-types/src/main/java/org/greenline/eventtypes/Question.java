package org.greenline.eventtypes;

import java.io.Serializable;
import java.util.List;

/** A question with at most nine options, so that one key answers it. */
public record Question(String id, String text, List<Option> options) implements Serializable {
    public Question {
        options = List.copyOf(options);
    }
}
