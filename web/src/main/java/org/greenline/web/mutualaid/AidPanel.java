package org.greenline.web.mutualaid;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import org.greenline.incidents.IncidentView;
import org.greenline.mutualaid.AidDesk;
import org.greenline.mutualaid.AidView;
import org.jspecify.annotations.Nullable;

/** Reads an incident's help from outside once for each drawing of its page. */
@Named
@RequestScoped
public class AidPanel {
    private final Map<Long, AidView> read = new HashMap<>();

    @Inject
    AidDesk desk;

    /** The incident is null while a postback is decoded. */
    public @Nullable AidView on(@Nullable IncidentView incident) {
        return incident == null ? null : read.computeIfAbsent(incident.id(), desk::on);
    }
}
