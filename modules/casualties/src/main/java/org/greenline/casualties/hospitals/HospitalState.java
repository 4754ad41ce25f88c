package org.greenline.casualties.hospitals;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.casualties.rules.Hospital;
import org.greenline.casualties.rules.HospitalLimits;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.casualties.HospitalReport;
import org.jspecify.annotations.Nullable;

/**
 * A hospital at one instant.
 *
 * @param offer its last word on beds, however old
 * @param diversion its last word on diversion, however old
 * @param sent the living who have been sent to it since the offer
 */
public record HospitalState(
        CasualtyRules rules,
        Hospital hospital,
        @Nullable HospitalReport offer,
        @Nullable HospitalReport diversion,
        Patients sent,
        ZonedDateTime now) {
    private static final String ANY_CLASS = "of any class";

    /** When the diversion stops being believed; absent if it stands until the next word. */
    public @Nullable Instant diversionEnds() {
        if (diversion == null) {
            return null;
        }
        return diversion.endsAt() != null ? diversion.endsAt() : after(diversion, HospitalLimits::diversionMinutes);
    }

    public @Nullable Instant offerEnds() {
        return offer == null ? null : after(offer, HospitalLimits::bedsMinutes);
    }

    public boolean diverting() {
        return diversion != null && !diversion.endsDiversion() && isAhead(diversionEnds());
    }

    public boolean offering() {
        return !offered().byClass().isEmpty() && isAhead(offerEnds());
    }

    public Patients offered() {
        return offer == null ? Patients.NONE : new Patients(offer.beds());
    }

    public int bedsLeft() {
        return Math.max(0, offered().total() - sent.total());
    }

    public boolean full() {
        return offering() && bedsLeft() == 0;
    }

    /** A patient takes a bed of their own class, else one of any class. One with neither lowers only the total. */
    public Patients left() {
        Patients offered = offered();
        Map<String, Integer> left = new HashMap<>(offered.byClass());
        left.replaceAll((name, beds) -> Math.min(
                bedsLeft(),
                Math.max(0, beds - (name.isEmpty() ? beyond(offered, sent) + sent.of(name) : sent.of(name)))));
        return new Patients(left);
    }

    public boolean hasRoomFor(Patients patients) {
        Patients living = patients.living(rules);
        return !offering() || (living.total() <= bedsLeft() && beyond(left(), living) <= left().of(Patients.UNCLASSED));
    }

    /** What an offer that names only some classes takes away, perhaps unmeant; empty for nothing. */
    public String lostBy(Patients next) {
        if (next.byClass().isEmpty() || next.byClass().containsKey(Patients.UNCLASSED)) {
            return "";
        }
        Patients lost = offering() ? left().only(name -> !next.byClass().containsKey(name)) : Patients.NONE;
        if (lost.total() == 0 && next.total() > 0) {
            return "";
        }
        return "An offer replaces the whole of the last, so that leaves " + hospital.spoken()
                + (next.total() == 0 ? " full for every class" : " only " + beds(next))
                + (lost.total() == 0 ? "" : ", and drops its room for " + beds(lost))
                + ". Give every class that it can take.";
    }

    /** Why these patients should not go there; empty when nothing is known against it. */
    public String objectionTo(Patients patients) {
        List<String> objections = new ArrayList<>();
        if (diverting()) {
            objections.add(hospital.spoken() + " is " + diversionInWords() + ".");
        }
        if (offer != null && !hasRoomFor(patients)) {
            objections.add("%s %s: %s."
                    .formatted(
                            hospital.spoken(),
                            full() ? "is full" : "has room for only " + leftInWords(),
                            offerInWords()));
        }
        return String.join(" ", objections);
    }

    /** Such as "on diversion until 15:00: CT down (14:02, per charge nurse)"; empty with no word. */
    public String diversionInWords() {
        if (diversion == null) {
            return "";
        }
        if (diversion.endsDiversion()) {
            return "off diversion" + heard(diversion);
        }
        Instant until = diversion.endsAt();
        return "on diversion" + (until == null ? "" : " until " + TypedTime.said(until, now))
                + (diversion.reason().isEmpty() ? "" : ": " + diversion.reason()) + heard(diversion);
    }

    /** Such as "it offered 2 immediate (14:02), and has been sent 2 since"; empty with no word. */
    public String offerInWords() {
        if (offer == null) {
            return "";
        }
        if (offer.beds().isEmpty()) {
            return "its beds are not known" + heard(offer);
        }
        return "it offered " + beds(offered()) + heard(offer)
                + (sent.total() == 0 ? "" : ", and has been sent " + sent.total() + " since");
    }

    public String leftInWords() {
        Patients left = left();
        return beds(left) + (left.total() > bedsLeft() ? ", " + bedsLeft() + " in all" : "");
    }

    public String beds(Patients beds) {
        return beds.total() == 0 ? "no bed" : beds.inWords(rules, ANY_CLASS);
    }

    private String heard(HospitalReport report) {
        return " (" + TypedTime.said(report.reportedAt(), now)
                + (report.source().isEmpty() ? "" : ", per " + report.source()) + ")";
    }

    /** How many of the patients with a class have no bed of that class. */
    private int beyond(Patients beds, Patients patients) {
        return patients.inOrder(rules).entrySet().stream()
                .mapToInt(it -> Math.max(0, it.getValue() - beds.of(it.getKey())))
                .sum();
    }

    private @Nullable Instant after(HospitalReport report, Function<HospitalLimits, Integer> minutes) {
        return rules.limits()
                .map(it -> report.reportedAt().plus(Duration.ofMinutes(minutes.apply(it))))
                .orElse(null);
    }

    private boolean isAhead(@Nullable Instant end) {
        return end == null || end.isAfter(now.toInstant());
    }
}
