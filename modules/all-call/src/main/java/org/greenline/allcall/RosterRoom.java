package org.greenline.allcall;

import static org.greenline.kernel.Roles.ANY_ROLE;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.ZonedDateTime;
import org.greenline.allcall.rosters.RosterBook;
import org.greenline.allcall.storage.CountyReader;
import org.greenline.guidelines.ManualShelf;

/** The service that reads and prints the task-force rosters, for everyone who is signed in. */
@Stateless
@RolesAllowed(ANY_ROLE)
public class RosterRoom {
    @Inject
    ManualShelf shelf;

    @Inject
    CountyReader countyReader;

    @Inject
    Clock clock;

    public RosterBook rosters() {
        return RosterBook.of(shelf.history(), countyReader.county(), ZonedDateTime.now(clock));
    }
}
