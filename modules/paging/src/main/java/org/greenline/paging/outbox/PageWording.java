package org.greenline.paging.outbox;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.cards.RunCards;
import org.greenline.incidents.channels.TeamPosting;
import org.greenline.incidents.channels.UnitOrders;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.paging.PageKind;

/** The words of an incident's pages, as they are posted and again as they are sent. Each says first what has changed. */
public final class PageWording {

    public static final String ANOTHER_CALLER = "Another caller has given more information.";
    public static final String ALL_CALL = "all-call";

    private static final int FEW = 4;

    private PageWording() {}

    public static String subject(Incident incident) {
        return incident.type() + " " + incident.typeName();
    }

    public static String headline(PageKind kind, String subject, List<String> units) {
        return switch (kind) {
            case MOVE -> "MOVED: " + subject;
            case UPGRADE -> "UPGRADED to " + subject;
            case ADVANCE_NOTICE -> "PLANNED, NOT A DISPATCH: " + subject;
            case UPDATE -> "UPDATE: " + subject;
            case CANCELLATION -> "CANCELLED " + few(units) + ": " + subject;
            case DISPATCH, ALL_CALL, STAND_DOWN, TEST -> subject;
        };
    }

    /** By name, or by their number if they are many. */
    public static String few(List<String> units) {
        return units.size() > FEW ? units.size() + " units" : String.join(", ", units);
    }

    /**
     * The words of a dispatch page.
     *
     * @param orders a request's own words. Without them, the run card says how to respond
     * @param units the page's, by what each is to do now; empty when all go by the incident's own plan
     */
    public static String dispatch(
            Manual manual, Incident incident, String orders, Map<UnitOrders, List<String>> units) {
        String how = orders.isEmpty()
                ? RunCards.of(manual)
                        .firstAssignment(incident.type(), incident.scene().agency())
                        .map(RunCards.FirstAssignment::response)
                        .orElse("")
                : orders;
        Stream<String> each = units.isEmpty()
                ? Stream.of(labelled("Radio", incident.radioPlan().inWords()))
                : units.entrySet().stream()
                        .map(it -> inWords(it.getKey(), units.size() == 1 ? List.of() : it.getValue(), how));
        return Stream.concat(Stream.of(how), each)
                .filter(part -> !part.isEmpty())
                .map(part -> part + ".")
                .collect(joining(" "));
    }

    /** They are kept with the orders, so that a page which has to wait still has them. */
    public static String withHazards(String orders, List<String> hazards) {
        return Stream.concat(Stream.of(orders), hazards.stream().map(it -> it.replaceFirst("\\.$", "")))
                .filter(part -> !part.isEmpty())
                .collect(joining(". "));
    }

    /** @param whom empty when the orders are for every unit of the page */
    private static String inWords(UnitOrders orders, List<String> whom, String saidAlready) {
        TeamPosting team = orders.team();
        String label =
                team == null ? "Radio" : (saidAlready.startsWith(team.team()) ? "" : team.team() + ". ") + team.what();
        return labelled(label + (whom.isEmpty() ? "" : ", for " + String.join(", ", whom)), orders.inWords());
    }

    private static String labelled(String label, String words) {
        return words.isEmpty() ? "" : label + ": " + words;
    }

    /** The earlier location is empty when the recipient has had none. */
    public static String moved(Incident incident, String from) {
        String to = incident.scene().locationText();
        return to.equals(from)
                ? "The point on the map has changed. The location is still " + to + "."
                : "Now at " + SceneMapper.against(to, from) + ".";
    }

    /** The earlier type is empty when the recipient has had none. */
    public static String upgraded(Incident incident, String from) {
        boolean news = !from.isEmpty() && !from.equals(incident.type().text());
        return "Now " + subject(incident) + (news ? ", no longer " + from + "." : ".");
    }

    public static String cancelled(List<String> units) {
        return String.join(", ", units) + (units.size() == 1 ? " is" : " are") + " cancelled from this call.";
    }
}
