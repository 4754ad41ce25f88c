package org.greenline.eventtypes;

import java.util.List;
import java.util.Optional;
import org.greenline.eventtypes.rules.Notification;
import org.greenline.eventtypes.rules.Season;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;

/** What the manual asks for around a call: events to look for nearby, reports to count and people to tell. */
public final class CallContextRules {
    private final List<Cited<ShownNearby>> shown;
    private final List<Cited<RepeatedReports>> repeated;
    private final List<Cited<Notification>> notifications;

    private CallContextRules(Manual manual) {
        shown = manual.rules(ShownNearby.KIND);
        repeated = manual.rules(RepeatedReports.KIND);
        notifications = manual.rules(Notification.KIND);
    }

    public static CallContextRules of(Manual manual) {
        return manual.compiled(CallContextRules.class, CallContextRules::new);
    }

    public List<Cited<ShownNearby>> shownOn(EventCode call) {
        return shown.stream().filter(it -> it.rule().calls().contains(call)).toList();
    }

    public Optional<Cited<RepeatedReports>> repeatedReports(EventCode call, boolean fireSeason) {
        return repeated.stream()
                .filter(it -> it.rule().calls().contains(call))
                .filter(it -> Season.admits(it.rule().season(), fireSeason))
                .findFirst();
    }

    /** Whether the manual raises a task of this wording only in the State Responsibility Area. */
    public boolean isForSra(String task) {
        return notifications.stream()
                .anyMatch(it -> it.rule().sraOnly() && it.rule().task().equals(task));
    }

    public List<Cited<String>> tasks(EventCode type, boolean fireSeason, boolean inSra) {
        return notifications.stream()
                .filter(it -> it.rule().types().contains(type))
                .filter(it -> Season.admits(it.rule().season(), fireSeason))
                .filter(it -> inSra || !it.rule().sraOnly())
                .map(it -> new Cited<>(it.rule().task(), it.citation()))
                .toList();
    }
}
