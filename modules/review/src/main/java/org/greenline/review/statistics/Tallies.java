package org.greenline.review.statistics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/**
 * What the database has counted, added up for the whole period and for each agency, type and priority. Two threads may
 * fill it, if one counts the units and the other the incidents.
 */
final class Tallies {
    /** Stands for the agency of visiting units, which have none here. */
    static final long VISITING = 0;

    /** Every incident is in {@code response}, and every unit's response in {@code turnout}, timed or not. */
    static final class Group {
        final Histogram turnout = new Histogram();
        final Histogram travel = new Histogram();
        final Histogram response = new Histogram();
        long unitMillis;

        int incidents() {
            return response.timed() + response.untimed();
        }

        int responses() {
            return turnout.timed() + turnout.untimed();
        }
    }

    final Group all = new Group();
    final Map<Long, Group> byAgency = new HashMap<>();
    final Map<String, Group> byType = new TreeMap<>();
    final Map<Integer, Group> byPriority = new TreeMap<>();
    final Histogram processing = new Histogram();
    final Map<Integer, Histogram> processingByStep = new HashMap<>();
    private final Map<String, Integer> usualPriorities = new HashMap<>();
    private final Manual manual;

    Tallies(Manual manual) {
        this.manual = manual;
    }

    /** That of an incident from before priorities. */
    static int priorityOf(String type, Manual manual) {
        return Priorities.of(manual).ofCall(new EventCode(type), "").level();
    }

    /** The groups that such an incident counts in. */
    synchronized List<Group> of(String type, @Nullable Integer priority) {
        return List.of(
                all,
                byType.computeIfAbsent(type, it -> new Group()),
                byPriority.computeIfAbsent(
                        priority == null
                                ? usualPriorities.computeIfAbsent(type, it -> priorityOf(it, manual))
                                : priority,
                        it -> new Group()));
    }

    synchronized Group of(long agency) {
        return byAgency.computeIfAbsent(agency, it -> new Group());
    }
}
