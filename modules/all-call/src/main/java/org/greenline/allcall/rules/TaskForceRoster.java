package org.greenline.allcall.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.resources.StationNumbers;
import org.greenline.resources.rules.AgencyCodeList;
import org.greenline.resources.rules.DesignatorList;
import org.greenline.resources.rules.StationNumberList;
import org.jspecify.annotations.Nullable;

/** The stations and overhead that a region sends as its first wave. */
@RuleGuide(
        name = "Task force roster",
        purpose = "Lists the stations and leaders that a region sends to an all-call.",
        beside = Apparatus.class,
        first = true)
public record TaskForceRoster(
        @Help("Up to 12 capital letters and digits, such as TF7. Its units answer to it on the command line.")
        String name,

        @Defines(value = RegionList.class, meaning = "name") @Help("The region's number. A region has one roster.")
        int region,

        @Help("Each line sends one engine.") List<Post> stations,

        @Picks(value = DesignatorList.class, orNew = true)
        @Help("The first that is available leads. Pick a unit, or type one that is not yet in the fleet.")
        List<String> leaders,

        @Help("What is unclear in the roster. It is shown wherever the roster is.")
        List<String> doubts)
        implements Rule {
    public static final RuleKind<TaskForceRoster> KIND = new RuleKind<>("task-force-roster", TaskForceRoster.class);

    /** A line of a roster, which sends one engine. */
    @Caption("Line")
    public record Post(
            @Picks(AgencyCodeList.class) @Help("The agency that sends the engine.")
            String agency,

            @Picks(value = StationNumberList.class, orNew = true, within = "agency")
            @Help("The station's number. Leave it empty if any of the agency's stations will do.")
            @Nullable
            String station) {
        public boolean isAt(String otherAgency, @Nullable String otherStation) {
            return agency.equalsIgnoreCase(otherAgency)
                    && (station == null || otherStation == null || StationNumbers.same(station, otherStation));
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
        return "%s is Region %d’s task force. It draws on %s, and is led by %s.%s"
                .formatted(
                        name,
                        region,
                        stations.stream().map(Post::label).collect(joining(", ")),
                        leadersInWords(),
                        doubts.stream().map(doubt -> " " + doubt).collect(joining()));
    }
}
