package org.greenline.allcall;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An all-call request: who asked, and for which regions and how many units.
 *
 * @param regions none asks for any available resource, once every task force has been called
 * @param needed how many units; absent for one from each station of the regions' rosters
 * @param kind of the available resources; absent for engines
 */
public record Ask(
        RequestedBy requestedBy,
        List<Integer> regions,
        @Nullable Integer needed,
        @Nullable String kind) {
    public record RequestedBy(String role, String name) {}

    /**
     * Where the units are to report, as it was given.
     *
     * @param site one of the manual's, or any other
     * @param assistant the trainee manager or fire officer
     */
    public record Staging(
            String site,
            @Nullable String address,
            @Nullable String manager,
            @Nullable String assistant) {}
}
