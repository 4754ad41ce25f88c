package org.greenline.review.records;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.escalation.ResourceRequest;

/**
 * What the ICS forms of an incident are made from.
 *
 * @param linked the staging events of its all-calls or, for a staging event, the incident that it serves
 */
record FormSources(Dossier dossier, List<Dossier> linked, List<ResourceRequest> requests, Manual manual) {
    Stream<Dossier> dossiers() {
        return Stream.concat(Stream.of(dossier), linked.stream());
    }

    List<Run> runs() {
        return dossiers().flatMap(it -> it.runs().stream()).toList();
    }

    Optional<UnitTeam> teamOf(Run run) {
        return UnitTeam.of(run, runs(), requests);
    }
}
