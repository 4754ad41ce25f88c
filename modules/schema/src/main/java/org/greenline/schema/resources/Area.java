package org.greenline.schema.resources;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

/** A piece of ground with a boundary. An incident keeps its own copy of what it told, so it may be removed. */
@Entity
@Audited
public class Area extends NumberedRow {
    public static final int LONGEST_OUTLINE = 10_000_000;

    @Enumerated(EnumType.STRING)
    private AreaLayer layer;

    private String name;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Agency agency;

    private @Nullable Integer region;

    /** A GeoJSON geometry. */
    @NotAudited
    private String outline = "";

    /** Stands for the outline in the audit trail. */
    private String outlineMark = "";

    protected Area() {}

    public Area(AreaLayer layer, String name) {
        this.layer = layer;
        this.name = name;
    }

    public void draw(String outline, @Nullable Agency agency, @Nullable Integer region) {
        this.outline = outline;
        outlineMark = Integer.toHexString(outline.hashCode());
        this.agency = agency;
        this.region = region;
    }

    public AreaLayer layer() {
        return layer;
    }

    public String name() {
        return name;
    }

    public @Nullable Agency agency() {
        return agency;
    }

    public @Nullable Integer region() {
        return region;
    }

    public String outline() {
        return outline;
    }

    public String outlineMark() {
        return outlineMark;
    }
}
