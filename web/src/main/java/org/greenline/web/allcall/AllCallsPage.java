package org.greenline.web.allcall;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.allcall.AllCallBoard;
import org.greenline.incidents.Board;
import org.greenline.incidents.IncidentView;

/** The all-calls of late, and the incidents that one could be sent for. */
@Model
public class AllCallsPage {
    @Inject
    AllCallBoard allCalls;

    @Inject
    Board board;

    private List<AllCallBoard.Summary> recent = List.of();
    private List<IncidentView> incidents = List.of();

    public void load() {
        List<AllCallBoard.Summary> standing = allCalls.standing();
        recent = Stream.concat(standing.stream(), allCalls.lastStoodDown().stream())
                .toList();
        incidents = board.open().stream()
                .filter(incident -> !incident.trackingOnly())
                .filter(incident -> standing.stream().noneMatch(it -> it.incident() == incident.id()))
                .toList();
    }

    public List<AllCallBoard.Summary> getRecent() {
        return recent;
    }

    public List<IncidentView> getIncidents() {
        return incidents;
    }
}
