package org.greenline.schema.review;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.greenline.schema.database.NumberedRow;
import org.jspecify.annotations.Nullable;

/** One run of a period's calls through a change. It ends once, and then stays with each of its revisions. */
@Entity
public class ImpactPreview extends NumberedRow {
    public enum State {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    /** The draft that it was started from. Discarding that deletes it. */
    @SuppressWarnings("unused") // Read by the foreign key.
    private long revisionId;

    @ElementCollection
    @CollectionTable(name = "previewed_revision", joinColumns = @JoinColumn(name = "preview_id"))
    @MapKeyColumn(name = "revision_id")
    @Column(name = "rules_hash")
    private Map<Long, String> rulesHashes = new HashMap<>();

    @ElementCollection
    @CollectionTable(name = "impact_calls", joinColumns = @JoinColumn(name = "preview_id"))
    @OrderColumn(name = "place")
    @Column(name = "incidents")
    private List<String> incidents = new ArrayList<>();

    private @Nullable String changeHash;
    private Instant callsFrom;
    private Instant callsUntil;
    private String startedBy;
    private Instant startedAt;

    @Enumerated(EnumType.STRING)
    private State state = State.RUNNING;

    /** True until the end, then empty. Being unique, it keeps the centre to one run at a time. */
    private @Nullable Boolean running = true;

    private long total;
    private long replayed;

    /** A run lives on one node. This is how the others can tell that it died. */
    @Column(nullable = false)
    private Instant advancedAt;

    private @Nullable Instant endedAt;
    private String summary = "";

    protected ImpactPreview() {}

    public ImpactPreview(
            long revisionId,
            Map<Long, String> rulesHashes,
            String changeHash,
            Instant from,
            Instant until,
            long total,
            String by,
            Instant at) {
        this.revisionId = revisionId;
        this.rulesHashes.putAll(rulesHashes);
        this.changeHash = changeHash;
        this.callsFrom = from;
        this.callsUntil = until;
        this.total = total;
        this.startedBy = by;
        this.startedAt = at;
        this.advancedAt = at;
    }

    public void advance(int calls, Instant at) {
        advancedAt = at;
        replayed += calls;
    }

    /** The first end stands, so a run that was cancelled does not finish after all. */
    public void end(State end, String summary, Instant at) {
        if (state == State.RUNNING) {
            state = end;
            running = null;
            endedAt = at;
            this.summary = summary;
        }
    }

    public boolean running() {
        return running != null;
    }

    public void listIncidents(List<String> lists) {
        incidents.clear();
        incidents.addAll(lists);
    }

    /** For each difference of the summary in turn, its incidents' numbers as JSON. None once it is superseded. */
    public List<String> incidents() {
        return List.copyOf(incidents);
    }

    /** That of each draft's rules when the run began, by the draft's id. */
    public Map<Long, String> rulesHashes() {
        return Map.copyOf(rulesHashes);
    }

    /** That of all the rules, without and with the change. Absent if an earlier version ran it. */
    public @Nullable String changeHash() {
        return changeHash;
    }

    public Instant callsFrom() {
        return callsFrom;
    }

    public Instant callsUntil() {
        return callsUntil;
    }

    public String startedBy() {
        return startedBy;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public State state() {
        return state;
    }

    public long total() {
        return total;
    }

    public long replayed() {
        return replayed;
    }

    public @Nullable Instant endedAt() {
        return endedAt;
    }

    /** As JSON; empty unless it is done. */
    public String summary() {
        return summary;
    }
}
