package org.greenline.incidents.commands;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.incidents.ChannelDesk;
import org.greenline.incidents.ReportDesk;
import org.greenline.incidents.commands.CommandLine.Outcome;

/** Channels, staging and command. */
@ApplicationScoped
class RadioCommands implements CommandSet {

    private static final Pattern SETTING =
            Pattern.compile("# ?(\\d{1,15}) (cmd|channel|tac|staging|ic) (.+)", CASE_INSENSITIVE);
    private static final Pattern MOVE = Pattern.compile("# ?(\\d{1,15}) move (.+?) to (.+)", CASE_INSENSITIVE);

    @Inject
    ChannelDesk channels;

    @Inject
    ReportDesk reports;

    @Override
    public Optional<Outcome> tryToRun(String line) {
        Matcher move = MOVE.matcher(line);
        if (move.matches()) {
            channels.moveUnits(Long.parseLong(move.group(1)), UnitList.split(move.group(2)), move.group(3));
            return Optional.of(Outcome.of("Moved to " + move.group(3) + "."));
        }
        Matcher setting = SETTING.matcher(line);
        if (!setting.matches()) {
            return Optional.empty();
        }
        long id = Long.parseLong(setting.group(1));
        String value = setting.group(3);
        switch (setting.group(2).toLowerCase(Locale.ROOT)) {
            case "tac" -> channels.establish(id, null, value, null);
            case "staging" -> channels.establish(id, null, null, value);
            case "ic" -> reports.passCommand(id, value);
            default -> channels.establish(id, value, null, null);
        }
        return Optional.of(Outcome.of("Set on #" + id + "."));
    }
}
