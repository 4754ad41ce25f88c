package org.greenline.web.console;

import java.util.HashMap;
import java.util.Map;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Refusal;
import org.greenline.web.api.Json;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/**
 * What a console is told of an act that it sent.
 *
 * @param said the words for the dispatcher
 * @param details what the page's script needs besides, such as the field that a refusal names
 */
public record ActAnswer(State state, String said, Map<String, String> details) {

    public enum State {
        DONE,
        REFUSED,
        /** Nothing was done yet: the words show the effect. */
        PREVIEWED
    }

    public static ActAnswer done(String said) {
        return new ActAnswer(State.DONE, said, Map.of());
    }

    /** Sending the line {@code next} does what is shown. */
    public static ActAnswer previewed(String effect, String next) {
        return new ActAnswer(State.PREVIEWED, effect, Map.of("next", next));
    }

    static ActAnswer refused(String why) {
        return new ActAnswer(State.REFUSED, why, Map.of());
    }

    static ActAnswer refused(Refusal refusal) {
        return refused(String.valueOf(refusal.getMessage()))
                .with("field", refusal instanceof BadInput bad ? bad.field() : null);
    }

    /** A null value adds nothing. */
    public ActAnswer with(String detail, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        Map<String, String> more = new HashMap<>(details);
        more.put(detail, value.toString());
        return new ActAnswer(state, said, Map.copyOf(more));
    }

    /** Hands this to the script that made the Ajax request. */
    public void send() {
        PrimeFaces.current().ajax().addCallbackParam("answer", Json.text(this));
    }
}
