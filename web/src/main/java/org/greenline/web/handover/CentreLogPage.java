package org.greenline.web.handover;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.handover.HandoverDesk;
import org.greenline.handover.HandoverView;
import org.greenline.incidents.LogLine;
import org.greenline.web.console.ButtonParameters;
import org.jspecify.annotations.Nullable;

/** The whole centre log, a page at a time, and the latest handovers. */
@Model
public class CentreLogPage {
    @Inject
    HandoverDesk desk;

    private List<LogLine> lines = List.of();
    private List<HandoverView> handovers = List.of();

    public void load() {
        lines = desk.centreLog(ButtonParameters.text("before").isEmpty() ? null : ButtonParameters.number("before"));
        handovers = desk.acknowledgements();
    }

    public List<LogLine> getLines() {
        return lines;
    }

    /** The last line shown, if there are older ones. */
    public @Nullable Long getOlderThan() {
        Long last = lines.isEmpty() ? null : lines.get(lines.size() - 1).id();
        return last == null || desk.centreLog(last).isEmpty() ? null : last;
    }

    public List<HandoverView> getHandovers() {
        return handovers;
    }
}
