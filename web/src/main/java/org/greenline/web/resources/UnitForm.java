package org.greenline.web.resources;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.greenline.resources.UnitEntry;
import org.greenline.schema.resources.Care;
import org.jspecify.annotations.Nullable;

/** A unit while it is being typed. */
public class UnitForm implements Serializable {
    private @Nullable Long id;
    private String designator = "";
    private @Nullable Long station;
    private String kind = "";
    private @Nullable Integer type;
    private @Nullable Care care;
    private String aliases = "";
    private List<Long> crewMates = List.of();
    private String outsideReason = "";

    UnitForm() {}

    UnitForm(UnitEntry unit) {
        id = unit.id();
        designator = unit.designator();
        station = unit.station();
        kind = unit.kind();
        type = unit.type();
        care = unit.care();
        aliases = unit.aliases();
        crewMates = unit.crewMates();
        outsideReason = unit.outsideReason();
    }

    UnitEntry toEntry() {
        return new UnitEntry(id, designator, station, kind, type, aliases, crewMates, outsideReason, care);
    }

    public boolean isFresh() {
        return id == null;
    }

    public String getDesignator() {
        return designator;
    }

    public void setDesignator(String designator) {
        this.designator = designator;
    }

    public @Nullable Long getStation() {
        return station;
    }

    public void setStation(@Nullable Long station) {
        this.station = station;
    }

    public String getKind() {
        return kind;
    }

    public void setKind(@Nullable String kind) {
        this.kind = Objects.requireNonNullElse(kind, "");
    }

    public @Nullable Integer getType() {
        return type;
    }

    public void setType(@Nullable Integer type) {
        this.type = type;
    }

    public @Nullable Care getCare() {
        return care;
    }

    public void setCare(@Nullable Care care) {
        this.care = care;
    }

    public String getAliases() {
        return aliases;
    }

    public void setAliases(String aliases) {
        this.aliases = aliases;
    }

    public List<Long> getCrewMates() {
        return crewMates;
    }

    public void setCrewMates(List<Long> crewMates) {
        this.crewMates = crewMates;
    }

    public String getOutsideReason() {
        return outsideReason;
    }

    public void setOutsideReason(String outsideReason) {
        this.outsideReason = outsideReason;
    }
}
