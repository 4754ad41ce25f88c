package org.greenline.kernel;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;

/** The code of an event type. Letter case and stray spaces do not tell two codes apart. */
public record EventCode(@JsonValue String text) implements Serializable {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public EventCode {
        text = TypedText.code(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
