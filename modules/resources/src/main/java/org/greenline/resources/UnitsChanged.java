package org.greenline.resources;

import java.util.Set;

/** Fired inside the transaction that changes the status or the details of these units. */
public record UnitsChanged(Set<Long> ids) {
    public UnitsChanged {
        ids = Set.copyOf(ids);
    }
}
