package org.greenline.paging.outbox;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.cards.RunCards;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.Scene;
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
            case UPDATE -> "UPDATE: " + subject;
            case CANCELLATION -> "CANCELLED " + few(units) + ": " + subject;
            case DISPATCH, ALL_CALL, STAND_DOWN, TEST -> subject;
        };
    }

    /** By name, or by their number if they are many. */
    public static String few(List<String> units) {
        return units.size() > FEW ? units.size() + " units" : String.join(", ", units);
    }

    /** The orders are a request's own words. Without them, the run card says how to respond. */
    public static String dispatch(Manual manual, Incident incident, String orders) {
        String how = orders.isEmpty()
                ? RunCards.of(manual)
                        .firstAssignment(incident.type(), incident.scene().agency())
                        .map(RunCards.FirstAssignment::response)
                        .orElse("")
                : orders;
        String plan = incident.radioPlan().inWords();
        return Stream.of(how, plan.isEmpty() ? "" : "Radio: " + plan)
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

    /** A team that was to report to the incident follows it. */
    public static String ordersAfterMove(String orders, Scene from, Scene to) {
        return orders.replaceAll(
                "(?<=report to )" + Pattern.quote(from.locationText()) + "(?=;|$)",
                Matcher.quoteReplacement(to.locationText()));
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
