package org.greenline.resources.radio;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A strike team's or task force's designator, as it is typed or said: "XSN 2376 Charlie", "strike team 2376C", "task
 * force seven". Each part is empty when it was not said.
 *
 * @param taskForce whether "task force" or TF came first
 */
public record TeamName(boolean taskForce, String area, String number, String letters) {

    private static final Pattern LEAD = Pattern.compile("(?:(TASKFORCE|TF)|(STRIKETEAM|ST))?([A-Z]{0,9})");

    /** Empty unless it has the shape of one. Whether there is such a team is for the caller to find. */
    public static Optional<TeamName> heard(String text, RadioWords words) {
        IdentifierTokens tokens = IdentifierTokens.of(text);
        Matcher lead = LEAD.matcher(IdentifierTokens.key(tokens.word()));
        if (!lead.matches()
                || tokens.number().isEmpty()
                || tokens.letters().length() > 2
                || words.find(tokens.word()).isPresent()) {
            return Optional.empty();
        }
        TeamName name = new TeamName(lead.group(1) != null, lead.group(3), tokens.number(), tokens.letters());
        boolean saidToBeATeam = name.taskForce || lead.group(2) != null;
        // Four digits alone are a unit's number.
        return saidToBeATeam || !name.area.isEmpty() || !name.letters.isEmpty() ? Optional.of(name) : Optional.empty();
    }

    /** Whether this can mean the team that has the designator. */
    public boolean means(String designator) {
        IdentifierTokens team = IdentifierTokens.of(designator);
        if (!team.number().equals(number)) {
            return false;
        }
        if (team.word().equals("TF")) {
            return taskForce && area.isEmpty() && letters.equals(team.tail());
        }
        return (area.isEmpty() || area.equals(team.word()))
                && (letters.isEmpty() || letters.equals(team.tail()))
                && (!taskForce || team.tail().equals("TF"));
    }
}
