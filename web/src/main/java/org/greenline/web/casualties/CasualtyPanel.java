package org.greenline.web.casualties;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.greenline.casualties.CasualtyDesk;
import org.greenline.casualties.CasualtyView;
import org.greenline.casualties.HospitalView;
import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.reports.ReportForm;
import org.greenline.kernel.TypedTime;
import org.jspecify.annotations.Nullable;

/** What pages show of patients and hospitals, each read once for a request. */
@Model
public class CasualtyPanel {
    private final Map<Long, CasualtyView> patients = new HashMap<>();
    private @Nullable List<HospitalView> hospitals;

    @Inject
    CasualtyDesk desk;

    @Inject
    Clock clock;

    /** Absent for 0, which a postback asks for before it has read its incident. */
    public @Nullable CasualtyView on(long incident) {
        return incident == 0 ? null : patients.computeIfAbsent(incident, desk::patientsOn);
    }

    public List<HospitalView> getHospitals() {
        if (hospitals == null) {
            hospitals = desk.hospitals();
        }
        return hospitals;
    }

    public CasualtyRules getRules() {
        return desk.rules();
    }

    /** Whether the form has numbers that go into the running count. */
    public boolean countsOn(ReportForm form) {
        return form.items().stream()
                .anyMatch(item -> item.answer() == ReportForm.Answer.NUMBER
                        && CountWords.countedBy(getRules(), item.label()).isPresent());
    }

    /** With the day, unless it is today. */
    public String time(@Nullable Instant at) {
        return at == null ? "" : TypedTime.said(at, ZonedDateTime.now(clock));
    }
}
