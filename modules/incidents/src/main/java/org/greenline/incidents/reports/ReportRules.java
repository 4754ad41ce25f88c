package org.greenline.incidents.reports;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.reports.ReportDuty.Duty;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/** The duties and forms of one manual. */
public final class ReportRules {

    private final List<Cited<ReportDuty>> duties;
    private final List<Cited<ReportForm>> forms;

    private ReportRules(Manual manual) {
        duties = manual.rules(ReportDuty.KIND);
        forms = manual.rules(ReportForm.KIND);
    }

    public static ReportRules of(Manual manual) {
        return manual.compiled(ReportRules.class, ReportRules::new);
    }

    public Optional<Cited<ReportForm>> formFor(EventCode type) {
        return forms.stream()
                .filter(form -> form.rule().types().contains(type))
                .findFirst()
                .or(() -> forms.stream()
                        .filter(form -> form.rule().types().isEmpty())
                        .findFirst());
    }

    Optional<ReportForm> formTitled(String title) {
        return forms.stream()
                .map(Cited::rule)
                .filter(form -> form.title().equals(title))
                .findFirst();
    }

    /**
     * What is owed.
     *
     * @param clock when the timer started; absent until a unit is on scene
     * @param reportedForm the title of the form that the last report was made on; empty when there has been none
     */
    public ReportState state(EventCode type, @Nullable Instant clock, String reportedForm) {
        Optional<Cited<ReportDuty>> rule =
                duties.stream().filter(it -> it.rule().types().contains(type)).findFirst();
        Duty duty = rule.map(it -> it.rule().duty()).orElse(Duty.AS_NEEDED);
        Optional<String> title = formFor(type).map(form -> form.rule().title());
        boolean made = title.filter(reportedForm::equals).isPresent();
        boolean due = duty.owed() && title.isPresent() && !made;
        return new ReportState(duty, rule.map(Cited::citation).orElse(null), due ? clock : null, made);
    }
}
