package org.greenline.resources.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.access.audit.AuditedArea;
import org.greenline.access.audit.AuditedEntity;
import org.greenline.access.audit.Facts;
import org.greenline.kernel.Position;
import org.greenline.schema.resources.AddressChange;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Area;
import org.greenline.schema.resources.Care;
import org.greenline.schema.resources.Place;
import org.greenline.schema.resources.Station;
import org.greenline.schema.resources.Unit;
import org.jspecify.annotations.Nullable;

/** How the fleet reads in the audit trail. A unit's status is not there: the incident log has it. */
@ApplicationScoped
public class FleetAudit implements AuditedArea {
    private static final int CREW_MARK = 8;

    @Override
    public String name() {
        return "Fleet";
    }

    @Override
    public List<AuditedEntity> subjects() {
        return List.of(
                AuditedEntity.of(Agency.class, FleetAudit::agency),
                AuditedEntity.of(Station.class, FleetAudit::station),
                AuditedEntity.of(Unit.class, FleetAudit::unit),
                AuditedEntity.of(Place.class, FleetAudit::place),
                AuditedEntity.of(Area.class, FleetAudit::area),
                AuditedEntity.of(
                        AddressChange.class,
                        change -> new Facts("A change of addresses").with("Addresses", change.summary())));
    }

    public static Facts agency(Agency agency) {
        return new Facts("Agency " + agency.code()).with("Name", agency.name()).with("Ask first", agency.askFirst());
    }

    public static Facts station(Station station) {
        return new Facts("Station " + nameOf(station))
                .with("Number", nameOf(station))
                .with("Name", station.name())
                .with("Position", words(station.position()));
    }

    public static Facts unit(Unit unit) {
        String crew = unit.crew();
        Care care = unit.care();
        return new Facts("Unit " + unit.designator())
                .with("Designator", unit.designator())
                .with("Aliases", String.join(", ", unit.aliases()))
                .with("Station", nameOf(unit.station()))
                .with("Kind", unit.kind())
                .with("Type", unit.type())
                .with("Level of care", care == null ? null : care.label())
                .with("Shared crew", crew == null ? null : crew.substring(0, Math.min(crew.length(), CREW_MARK)))
                .with("Outside the scheme because", unit.outsideReason())
                .with("Retired", unit.retired());
    }

    public static Facts place(Place place) {
        Agency agency = place.agency();
        return new Facts("Place " + place.name())
                .with("Name", place.name())
                .with("Kind", place.kind())
                .with("Aliases", String.join(", ", place.aliases()))
                .with("Position", words(place.position()))
                .with("Agency", agency == null ? null : agency.code())
                .with("In the SRA", place.sra());
    }

    private static Facts area(Area area) {
        Agency agency = area.agency();
        return new Facts("Area " + area.name())
                .with("Layer", area.layer().label())
                .with("Agency", agency == null ? null : agency.code())
                .with("Region", area.region())
                .with("Boundary’s checksum", area.outlineMark());
    }

    private static String nameOf(Station station) {
        return station.agency().code() + " " + station.number();
    }

    private static String words(@Nullable Position position) {
        return position == null ? "" : position.lat() + ", " + position.lon();
    }
}
