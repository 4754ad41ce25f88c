package org.greenline.web.mutualaid;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import org.greenline.mutualaid.AidDesk;
import org.greenline.mutualaid.AidView;

/** Reads an incident's help from outside once for each drawing of its page. */
@Named
@RequestScoped
public class AidPanel {
    private final Map<Long, AidView> read = new HashMap<>();

    @Inject
    AidDesk desk;

    public AidView on(long incident) {
        return read.computeIfAbsent(incident, desk::on);
    }
}
