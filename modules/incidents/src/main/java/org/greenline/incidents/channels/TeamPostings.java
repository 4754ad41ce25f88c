package org.greenline.incidents.channels;

import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.resources.radio.TeamName;
import org.greenline.schema.incidents.Incident;

/** The module that forms teams, which knows what each was told. */
public interface TeamPostings extends Consequences {

    Optional<TeamPosting> postingOf(Snapshot at, long incident, String team);

    /** The id of the request for the team, if it is planned or still lacks units. */
    Optional<Long> requestFor(IdLookup lookup, TeamName team);

    /** The kind of unit that leads a team. */
    Optional<String> leaderKind(Manual manual);

    /** The incident's channels or its staging area have changed. */
    void radioPlanChanged(Decision decision, Incident incident);

    static Stream<TeamPostings> in(IdLookup lookup) {
        return lookup.consequences().stream()
                .filter(TeamPostings.class::isInstance)
                .map(TeamPostings.class::cast);
    }
}
