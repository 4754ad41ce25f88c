package org.greenline.incidents.commands;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * The incidents that a command locks, given in one of two ways.
 *
 * @param holdersOf units whose incidents are meant, whichever those are when the lock is taken
 */
public record LockScope(Set<Long> incidents, Set<Long> holdersOf) {

    public static final LockScope NONE = of(List.of());

    public static LockScope of(long incident) {
        return of(List.of(incident));
    }

    public static LockScope of(Collection<Long> incidents) {
        return new LockScope(Set.copyOf(incidents), Set.of());
    }

    public static LockScope holdersOf(Collection<Long> units) {
        return new LockScope(Set.of(), Set.copyOf(units));
    }
}
