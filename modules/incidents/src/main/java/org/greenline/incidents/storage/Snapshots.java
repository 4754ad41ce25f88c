package org.greenline.incidents.storage;

import static java.util.Comparator.comparing;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import org.greenline.access.Caller;
import org.greenline.eventtypes.FireSeason;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.board.IncidentCache;
import org.greenline.incidents.commands.Consequences;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.resources.Fleet;
import org.greenline.resources.Gazetteer;

/** Takes snapshots of the database, in the caller's transaction. */
@ApplicationScoped
public class Snapshots {

    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    @Inject
    FireSeason fireSeason;

    @Inject
    Fleet fleet;

    @Inject
    Gazetteer gazetteer;

    @Inject
    IncidentQueries queries;

    @Inject
    IncidentCache incidents;

    @Inject
    PendingWrites pending;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    @Inject
    Instance<Consequences> consequences;

    @Inject
    Instance<IdLookup.Part> parts;

    private List<Consequences> all = List.of();

    List<Consequences> allConsequences() {
        return all;
    }

    @PostConstruct
    void findConsequences() {
        all = consequences.stream()
                .sorted(comparing(it -> it.getClass().getName()))
                .toList();
    }

    public StoredSnapshot take() {
        return new StoredSnapshot(this);
    }
}
