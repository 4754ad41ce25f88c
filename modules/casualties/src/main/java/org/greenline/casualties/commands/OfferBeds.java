package org.greenline.casualties.commands;

import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.hospitals.HospitalState;
import org.greenline.casualties.hospitals.Hospitals;
import org.greenline.casualties.rules.Hospital;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.schema.casualties.HospitalReport;

/**
 * How many more patients a hospital can take. It replaces the whole of its last offer.
 *
 * @param beds {@link Patients#NONE} withdraws the offer
 */
public record OfferBeds(HospitalWord word, Patients beds) implements Command<NoResult> {
    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.NONE;
    }

    @Override
    public NoResult decide(Decision decision) {
        Hospital hospital = word.named(decision);
        HospitalState before = new Hospitals(decision).state(hospital);
        HospitalReport offer = word.report(decision, HospitalReport.Kind.BEDS, before.offer());
        offer.offer(beds.byClass());
        HospitalState now = word.record(
                decision, offer, it -> hospital.spoken() + (it.full() ? " is full: " : ": ") + it.offerInWords() + ".");
        CountChecks.warn(decision, before.lostBy(beds));
        if (!beds.byClass().isEmpty() && !now.offering()) {
            CountChecks.tell(decision, "That is too old to warn by.");
        }
        if (now.diverting()) {
            CountChecks.tell(
                    decision,
                    "It is still on diversion. If that has ended, write \"diversion " + hospital.spoken() + " off\".");
        }
        return NoResult.DONE;
    }
}
