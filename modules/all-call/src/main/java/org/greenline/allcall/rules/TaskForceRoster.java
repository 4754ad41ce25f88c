package org.greenline.allcall.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The stations and overhead that a region sends as its first wave.
 *
 * @param leaders designators; the first that is available leads
 * @param doubts what is unclear in the roster, shown wherever the roster is
 */
public record TaskForceRoster(String name, int region, List<Post> stations, List<String> leaders, List<String> doubts)
        implements Rule {
    public static final RuleKind<TaskForceRoster> KIND = new RuleKind<>("task-force-roster", TaskForceRoster.class);

    /**
     * A line of a roster, which sends one engine.
     *
     * @param station its number; absent when any station of the agency will do
     */
    public record Post(String agency, @Nullable String station) {
        public boolean isAt(String otherAgency, @Nullable String otherStation) {
            return agency.equalsIgnoreCase(otherAgency)
                    && (station == null || otherStation == null || station.equalsIgnoreCase(otherStation));
        }

        public String label() {
            return (station == null ? agency : agency + " ST " + station).toUpperCase(Locale.ROOT);
        }
    }

    public TaskForceRoster {
        // Its units answer to the name on the command line.
        if (name != null && !name.matches("[A-Z][A-Z0-9]{0,11}")) {
            throw new BadInput("name", "A task force's name is up to 12 capital letters and digits, such as TF7.");
        }
    }

    public String leadersInWords() {
        return leaders.isEmpty() ? "no named leader" : String.join(" or ", leaders);
    }

    @Override
    public String describe() {
        return "%s, Region %d: %s; led by %s.%s"
                .formatted(
                        name,
                        region,
                        stations.stream().map(Post::label).collect(joining(", ")),
                        leadersInWords(),
                        doubts.stream().map(doubt -> " " + doubt).collect(joining()));
    }
}
