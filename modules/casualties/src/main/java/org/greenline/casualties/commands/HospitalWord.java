package org.greenline.casualties.commands;

import java.time.Instant;
import java.util.function.Function;
import org.greenline.casualties.hospitals.HospitalState;
import org.greenline.casualties.hospitals.Hospitals;
import org.greenline.casualties.hospitals.HospitalsChanged;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.casualties.rules.Hospital;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.casualties.HospitalReport;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Whose word it is, and from when.
 *
 * @param source who said it, such as "charge nurse"
 * @param time as typed; empty for now
 */
public record HospitalWord(
        String hospital, @Nullable String source, @Nullable String time) {
    Hospital named(IdLookup lookup) {
        return CasualtyRules.of(lookup.manual())
                .requireHospital(TypedText.line("hospital", "The hospital", hospital, 200));
    }

    /** Not stored yet. A word that is older than the one that stands is asked about. */
    HospitalReport report(Decision decision, HospitalReport.Kind kind, @Nullable HospitalReport standing) {
        Instant at = time == null || time.isBlank()
                ? decision.when()
                : TypedTime.past("at", time, decision.localTime(), decision.when());
        if (standing != null && at.isBefore(standing.reportedAt())) {
            decision.askAlso("Would replace the later word of "
                    + TypedTime.said(standing.reportedAt(), decision.localTime()) + ".");
        }
        return new HospitalReport(
                named(decision).name(), kind, TypedText.line("source", "The source", source, 100), at, decision.who());
    }

    /** Stores the report, and gives the hospital as it then is. */
    HospitalState record(Decision decision, HospitalReport report, Function<HospitalState, String> words) {
        decision.insert(report);
        HospitalState state = new Hospitals(decision).state(named(decision));
        decision.answer(words.apply(state));
        decision.logAwayFromIncidents(LogKind.HOSPITAL, decision.answer());
        decision.publish(new HospitalsChanged());
        return state;
    }
}
