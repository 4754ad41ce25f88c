package org.greenline.web.allcall;

import java.util.function.Consumer;
import org.greenline.kernel.NotFound;
import org.greenline.web.console.ActAnswer;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.KeyedActs;

/**
 * A button that was pressed on a live page.
 *
 * @param target the unit, task force, gap or task that it stood beside
 * @param first what was typed in its dialog, as is {@code second}
 */
record ButtonPress(String act, String target, String first, String second) {
    /** A refusal goes back to the dialog, where it is seen however far the page is scrolled and nothing typed is lost. */
    static void attempt(KeyedActs acts, Consumer<ButtonPress> command) {
        ButtonPress press = new ButtonPress(
                ButtonParameters.text("act"),
                ButtonParameters.text("target"),
                ButtonParameters.text("first"),
                ButtonParameters.text("second"));
        String typed = (press.first() + " " + press.second()).strip();
        acts.once(() -> {
                    command.accept(press);
                    return ActAnswer.done(
                            typed.isEmpty() ? "It was sent with no text." : "It was sent with “" + typed + "”.");
                })
                .send();
    }

    static NotFound unknown() {
        return new NotFound("This screen has no such button. Reload it.");
    }
}
