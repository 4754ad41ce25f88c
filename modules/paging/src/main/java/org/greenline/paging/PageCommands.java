package org.greenline.paging;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.incidents.commands.CommandLine.Outcome;
import org.greenline.incidents.commands.CommandSet;

/** "resend 7" and "dismiss 7" on the command line, which is also what an alert's buttons say. */
@ApplicationScoped
class PageCommands implements CommandSet {
    private static final Pattern COMMAND = Pattern.compile("(resend|dismiss) (\\d{1,15})", CASE_INSENSITIVE);

    @Inject
    PageDesk desk;

    @Override
    public Optional<Outcome> tryToRun(String line) {
        Matcher command = COMMAND.matcher(line);
        if (!command.matches()) {
            return Optional.empty();
        }
        long page = Long.parseLong(command.group(2));
        if (command.group(1).equalsIgnoreCase("resend")) {
            desk.resend(page);
            return Optional.of(Outcome.of("Trying page " + page + " again."));
        }
        desk.dismiss(page);
        return Optional.of(Outcome.of("Page " + page + " is logged as not sent."));
    }
}
