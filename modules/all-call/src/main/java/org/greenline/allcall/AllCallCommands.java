package org.greenline.allcall;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.incidents.commands.CommandLine.Outcome;
import org.greenline.incidents.commands.CommandSet;

/** An agency's answer as it comes by phone: "E7564 confirm", "E7564 decline no crew". */
@ApplicationScoped
class AllCallCommands implements CommandSet {
    // A designator is at most a word and a number, so that the same words in a note are left alone.
    private static final Pattern ANSWER = Pattern.compile(
            "((?:\\p{Alpha}+ )?\\p{Alpha}*\\d\\w*) (?:(confirm(?:ed|s)?)|decline[ds]?(?: (.+))?)",
            Pattern.CASE_INSENSITIVE);

    @Inject
    AgencyDesk desk;

    @Override
    public Optional<Outcome> tryToRun(String line) {
        Matcher answer = ANSWER.matcher(line);
        if (!answer.matches()) {
            return Optional.empty();
        }
        boolean confirmed = answer.group(2) != null;
        String unit = desk.answer(null, answer.group(1), confirmed, answer.group(3));
        return Optional.of(Outcome.of(unit + (confirmed ? ": Confirmed." : ": Declined.")));
    }
}
