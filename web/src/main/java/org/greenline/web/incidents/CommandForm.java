package org.greenline.web.incidents;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.regex.Pattern;
import org.greenline.incidents.commands.CommandLine;
import org.greenline.web.console.ActAnswer;
import org.greenline.web.console.ActTimes;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.KeyedActs;

/** The command line at the top of every page, and the buttons and forms that stand for a line. */
@Model
public class CommandForm {

    /** The effect stays listed on other pages, where Enter does something else. The browser says when Enter confirms. */
    private static final Pattern OFFER_OF_ENTER = Pattern.compile(" Enter (sends|does it)\\.$");

    @Inject
    CommandLine commandLine;

    @Inject
    KeyedActs acts;

    @Inject
    ActTimes times;

    public void run() {
        String line = ButtonParameters.text("line");
        String seen = ButtonParameters.text("seen");
        ActAnswer answer = acts.once(() -> answerOf(commandLine.runAtConsole(line, seen, times.late(), times.line())));
        answer.with("asNote", answer.state() == ActAnswer.State.DONE ? null : commandLine.asNote(line))
                .send();
    }

    private static ActAnswer answerOf(CommandLine.Outcome outcome) {
        String next = outcome.next();
        return next == null
                ? ActAnswer.done(outcome.confirmation()).with("show", outcome.show())
                : ActAnswer.previewed(
                        OFFER_OF_ENTER.matcher(outcome.confirmation()).replaceFirst(""), next);
    }
}
