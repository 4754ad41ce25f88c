package org.greenline.web.resources;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a station and a place have alike while they are being typed. */
public abstract class SiteForm<E> implements Serializable {
    private @Nullable Long id;
    private String name = "";
    private String position = "";
    private @Nullable Long agency;

    SiteForm() {}

    SiteForm(@Nullable Long id, String name, String position, @Nullable Long agency) {
        this.id = id;
        this.name = name;
        this.position = position;
        this.agency = agency;
    }

    abstract E toEntry();

    @Nullable
    Long id() {
        return id;
    }

    public boolean isFresh() {
        return id == null;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getPosition() {
        return position;
    }

    public void setPosition(String position) {
        this.position = position;
    }

    public @Nullable Long getAgency() {
        return agency;
    }

    public void setAgency(@Nullable Long agency) {
        this.agency = agency;
    }
}
