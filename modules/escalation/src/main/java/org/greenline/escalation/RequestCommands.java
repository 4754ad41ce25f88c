package org.greenline.escalation;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.escalation.Ask.TeamOrders;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.commands.CommandLine.Outcome;
import org.greenline.incidents.commands.CommandSet;
import org.greenline.kernel.BadInput;

/** Requests from the command line. A line first shows who would go; with "!" at its end it sends them. */
@ApplicationScoped
class RequestCommands implements CommandSet {

    private static final Pattern ASK =
            Pattern.compile("# ?(\\d{1,15}) (upgrade|alarm|st|tf|need)\\b ?(.*?) ?(!)?", CASE_INSENSITIVE);
    private static final Pattern TEAM = Pattern.compile("(.*?)(?: at (.+?))??( now)?", CASE_INSENSITIVE);
    private static final Pattern LAW =
            Pattern.compile("# ?(\\d{1,15}) law\\b ?((?:code ?)?\\d*),? ?(.*)", CASE_INSENSITIVE);
    private static final Pattern CODE =
            Pattern.compile("# ?(\\d{1,15}) (?:discreet (.+)|(code ?\\d.*))", CASE_INSENSITIVE);
    private static final Pattern FOLLOW_UP = Pattern.compile("(fill|cancel|handled) (\\d{1,15})", CASE_INSENSITIVE);

    @Inject
    RequestDesk requests;

    @Inject
    LawDesk law;

    @Override
    public Optional<Outcome> tryToRun(String line) {
        Matcher ask = ASK.matcher(line);
        if (ask.matches()) {
            long incident = Long.parseLong(ask.group(1));
            Ask asked = ask(ask.group(2), ask.group(3));
            if (ask.group(4) != null) {
                return sent(requests.request(incident, asked));
            }
            RequestDesk.Proposal proposal = requests.propose(incident, asked);
            String text = "Would send " + inWords(proposal.units()) + " Enter sends.";
            return Optional.of(new Outcome(text, null, line + "!"));
        }
        Matcher spoken = LAW.matcher(line);
        if (spoken.matches()) {
            return Optional.of(
                    Outcome.of(law.request(Long.parseLong(spoken.group(1)), spoken.group(2), spoken.group(3))));
        }
        Matcher code = CODE.matcher(line);
        if (code.matches()) {
            String words = Objects.requireNonNullElse(code.group(2), code.group(3));
            return Optional.of(Outcome.of(law.discreet(Long.parseLong(code.group(1)), words)));
        }
        Matcher followUp = FOLLOW_UP.matcher(line);
        return followUp.matches() ? followUp(followUp.group(1), Long.parseLong(followUp.group(2))) : Optional.empty();
    }

    static Ask ask(String verb, String rest) {
        Matcher team = TEAM.matcher(rest);
        String what = team.matches() ? team.group(1) : rest;
        return switch (verb.toLowerCase(Locale.ROOT)) {
            case "upgrade" -> new Ask.Upgrade(rest);
            case "alarm" -> {
                if (!rest.matches("\\d{1,3}")) {
                    throw new BadInput("level", "Give the alarm's number, as in \"alarm 2\".");
                }
                yield new Ask.Alarm(Integer.parseInt(rest));
            }
            case "st" -> new Ask.StrikeTeamOf(what, TeamOrders.immediate(team.group(2), team.group(3) != null));
            case "tf" -> new Ask.TaskForceOf(what, TeamOrders.immediate(team.group(2), team.group(3) != null));
            default -> new Ask.Resources(rest);
        };
    }

    private Optional<Outcome> followUp(String verb, long id) {
        if (verb.equalsIgnoreCase("fill")) {
            return sent(requests.fill(id));
        }
        if (verb.equalsIgnoreCase("cancel")) {
            requests.cancel(id);
            return Optional.of(Outcome.of("Cancelled request " + id + "."));
        }
        law.handle(id);
        return Optional.of(Outcome.of("Law enforcement is logged as started."));
    }

    private static Optional<Outcome> sent(RequestDesk.Answer answer) {
        String team = answer.request().team();
        return Optional.of(Outcome.of("Sent " + (team.isEmpty() ? "" : team + ": ") + inWords(answer.sent())));
    }

    private static String inWords(Recommendation units) {
        String names = units.units().stream()
                .map(pick -> pick.unit().designator().text())
                .collect(joining(", "));
        return (names.isEmpty() ? "no unit" : names) + "."
                + units.shortfalls().stream().map(it -> " " + it.text()).collect(joining());
    }
}
