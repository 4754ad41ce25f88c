package org.greenline.incidents.commands;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * The incidents that a command locks, given in one of two ways.
 *
 * @param holdersOf units whose incidents are meant, whichever those are when the lock is taken
 */
public record Scope(Set<Long> incidents, Set<Long> holdersOf) {

    public static final Scope NONE = of(List.of());

    public static Scope of(long incident) {
        return of(List.of(incident));
    }

    public static Scope of(Collection<Long> incidents) {
        return new Scope(Set.copyOf(incidents), Set.of());
    }

    public static Scope holdersOf(Collection<Long> units) {
        return new Scope(Set.of(), Set.copyOf(units));
    }
}
