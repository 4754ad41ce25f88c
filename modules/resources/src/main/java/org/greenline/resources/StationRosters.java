package org.greenline.resources;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rosters that name stations by agency and number. The module that reads them provides this as a CDI bean. */
public interface StationRosters {
    /**
     * The names of those, in force or approved for later, that would lose this station.
     *
     * @param newNumber null when the station is removed or leaves its agency
     */
    List<String> losing(String agency, String number, @Nullable String newNumber);
}
