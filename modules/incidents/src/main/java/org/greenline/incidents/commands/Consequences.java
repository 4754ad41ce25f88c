package org.greenline.incidents.commands;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.reports.FilledReport;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;

/** What a later module adds to a decision of this one. Like a command, it only decides. */
public interface Consequences {

    /** Other incidents that may change when this one closes. */
    default Set<Long> closedWith(IdLookup lookup, long incident) {
        return Set.of();
    }

    /** The incident's units have been released, and it is about to close. */
    default void closing(Decision decision, Incident incident) {}

    /** The incident has opened, moved or been reopened, or a later caller has given another place for it. */
    default void located(Decision decision, Incident incident) {}

    /** These units are being sent to the incident, by whatever means. */
    default void sending(Decision decision, Incident incident, List<UnitView> units) {}

    /** What is known of the incident's place, and goes on each dispatch page. */
    default List<String> hazards(Decision decision, Incident incident) {
        return List.of();
    }

    /** The first incident is about to be closed into the second. A refusal stops the merge. */
    default void merging(Decision decision, Incident from, Incident into) {}

    /** Units have gone by the run card or by name, not for a request. */
    default void dispatched(Decision decision, Incident incident, List<UnitView> units, List<UnitView> byName) {}

    /** What the incident's crews have been warned of through this module, oldest first. */
    default List<String> warningsGiven(Incident incident) {
        return List.of();
    }

    /** These units have left their incidents, for whatever reason. One that is diverted is about to be sent to another. */
    default void released(Decision decision, List<Assignment> assignments) {}

    /** The unit has said that it is transporting, or has named another destination. The assignment has its words. */
    default void transporting(Decision decision, Assignment held) {}

    /** The unit's last status, which is the one given, has been taken back. One that had left is on the incident again. */
    default void undone(Decision decision, Assignment held, UnitStatus status) {}

    /** These units are being released before they have arrived. */
    default void cancelling(Decision decision, List<Assignment> assignments) {}

    /** The incident needs these units, for a reason such as "this is now TC-EX", and has none of their kinds. */
    default void calledFor(Decision decision, Incident incident, List<Need> needs, String reason) {}

    /** The incident has been given a new staging area. */
    default void stagingAreaSet(Decision decision, Incident incident) {}

    /** The report holds only what is new. */
    default void reported(Decision decision, Incident incident, UnitView from, Cited<FilledReport> report) {}

    /** The command has made all its changes, so a swap or a merge can be seen whole. Called for every command. */
    default void decided(Decision decision) {}

    /** Whether the assignment fills a place that this module keeps, so that it gives the unit's orders and asks for another. */
    default boolean keepsPlace(Decision decision, Assignment held) {
        return false;
    }

    /** Where a unit that has not arrived is to report, if this module has sent it somewhere of its own. */
    default Optional<String> stagingOf(Decision decision, Assignment held) {
        return Optional.empty();
    }

    /** A free unit is to take the place of one that has just left. True if this module has sent and paged it. */
    default boolean relieving(Decision decision, Assignment left, long relief) {
        return false;
    }

    /** Other incidents that take over this one's units when it closes. */
    default Set<Long> heirs(IdLookup lookup, long incident) {
        return Set.of();
    }

    /** The incident is about to be closed by a dispatcher, and still has its units. */
    default void handingOver(Decision decision, Incident incident) {}

    /** A note has been added to the open incident. */
    default void noted(Decision decision, Incident incident, String note) {}
}
