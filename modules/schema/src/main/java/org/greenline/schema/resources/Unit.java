package org.greenline.schema.resources;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.schema.database.NumberedRow;
import org.greenline.schema.database.Sql;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle or an officer that can be sent to a call. It joins the fleet available, and leaves it by being retired. It
 * is never deleted, because incident logs name it. A visitor has no station, and is in the fleet only while it is on an
 * incident.
 */
@Entity
@Audited
public class Unit extends NumberedRow {
    private String designator;

    /** The designator and every alias, while the unit is in the fleet. */
    @ElementCollection
    @CollectionTable(name = "unit_call_sign", joinColumns = @JoinColumn(name = "unit_id"))
    @Column(name = "call_sign", nullable = false)
    private Set<String> callSigns = new HashSet<>();

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Station station;

    @Embedded
    @NotAudited
    private @Nullable Visit visit;

    private String kind;
    private @Nullable Integer type;
    private @Nullable String crew;
    private String outsideReason = "";

    @Enumerated(EnumType.STRING)
    private @Nullable Care care;

    @Enumerated(EnumType.STRING)
    @NotAudited
    private UnitStatus status = UnitStatus.AVAILABLE;

    @NotAudited
    private Instant statusSince;

    /** Kept after the unit is back, so that undoing a wrong "available" loses nothing. */
    @NotAudited
    private String outageReason = "";

    @NotAudited
    private @Nullable Instant expectedBack;

    private @Nullable Instant retiredAt;
    private boolean sample;

    protected Unit() {}

    public Unit(String designator, Station station, String kind, @Nullable Integer type, Instant now) {
        this.designator = designator;
        this.station = station;
        this.kind = kind;
        this.type = type;
        statusSince = now;
        callSigns.add(designator);
    }

    /** The reason says why the designator does not follow the manual, and is empty when it does. */
    public void answerTo(String designator, Collection<String> aliases, String outsideReason) {
        this.designator = designator;
        this.outsideReason = outsideReason;
        Set<String> names = new HashSet<>(aliases);
        names.add(designator);
        callSigns.retainAll(names);
        callSigns.addAll(names);
    }

    public void correct(Station station, String kind, @Nullable Integer type) {
        this.station = station;
        this.kind = kind;
        this.type = type;
        sample = false;
    }

    /** Takes null where the level follows from the designator's word. */
    public void giveCare(@Nullable Care care) {
        this.care = care;
    }

    /** Takes the key that the vehicles of one crew share, or null for a crew of its own. */
    public void staffWith(@Nullable String crew) {
        this.crew = crew;
    }

    public void report(UnitStatus status, Instant now) {
        if (this.status != status) {
            this.status = status;
            statusSince = now;
        }
    }

    public void backdate(Instant since) {
        statusSince = since;
    }

    public void explain(Outage outage) {
        outageReason = outage.reason();
        expectedBack = outage.expectedBack();
    }

    /** The last one, which may be over. */
    public Outage outage() {
        return new Outage(outageReason, expectedBack);
    }

    /** Stores these units' statuses alone, in one statement for all that changed alike. */
    public static Sql statusUpdate(Collection<Unit> units) {
        Map<List<@Nullable Object>, List<Long>> alike = units.stream()
                .collect(groupingBy(Unit::statusColumns, LinkedHashMap::new, mapping(Unit::id, toList())));
        return alike.entrySet().stream()
                .map(change -> Sql.of(
                        "update unit set status = ?, status_since = ?, outage_reason = ?, expected_back = ? where id in (?"
                                + ", ?".repeat(change.getValue().size() - 1) + ");",
                        Stream.concat(change.getKey().stream(), change.getValue().stream())
                                .toArray()))
                .reduce(Sql.NONE, Sql::then);
    }

    private List<@Nullable Object> statusColumns() {
        return Arrays.asList(
                status.name(),
                statusSince.atOffset(ZoneOffset.UTC),
                outageReason,
                expectedBack == null ? null : expectedBack.atOffset(ZoneOffset.UTC));
    }

    /** Leaves the fleet and its crew, and frees its names for another unit. */
    public void retire(Instant now) {
        retiredAt = now;
        crew = null;
        callSigns.clear();
        explain(Outage.UNEXPLAINED);
        report(UnitStatus.OUT_OF_SERVICE, now);
    }

    public void reinstate(Instant now) {
        retiredAt = null;
        callSigns.add(designator);
        report(UnitStatus.AVAILABLE, now);
    }

    public void markAsSample() {
        sample = true;
    }

    public String designator() {
        return designator;
    }

    public List<String> aliases() {
        return callSigns.stream()
                .filter(name -> !name.equals(designator))
                .sorted()
                .toList();
    }

    /** Not for a visitor. */
    public Station station() {
        return Objects.requireNonNull(station);
    }

    /** Null for a unit of the register. */
    public @Nullable Visit visit() {
        return visit;
    }

    public String kind() {
        return kind;
    }

    public @Nullable Integer type() {
        return type;
    }

    /** Null where the level follows from the designator's word. */
    public @Nullable Care care() {
        return care;
    }

    public @Nullable String crew() {
        return crew;
    }

    public String outsideReason() {
        return outsideReason;
    }

    public UnitStatus status() {
        return status;
    }

    public Instant statusSince() {
        return statusSince;
    }

    public boolean retired() {
        return retiredAt != null;
    }

    public boolean sample() {
        return sample;
    }
}
