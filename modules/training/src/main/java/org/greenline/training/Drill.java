package org.greenline.training;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.Edition;

/**
 * The practice calls for the revisions that take effect at one instant.
 *
 * @param calls all that it has had
 * @param offered those whose answer no later revision has changed again
 */
public record Drill(Instant effectiveAt, List<Edition> editions, List<PracticeCall> calls, List<PracticeCall> offered) {

    public String name() {
        return editions.stream()
                .map(it -> it.name() + " revision " + it.revision())
                .collect(joining(", "));
    }
}
