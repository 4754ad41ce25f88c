package org.greenline.access.audit;

import java.util.Optional;
import java.util.function.Function;
import org.hibernate.envers.AuditReader;

/** An audited entity, and how one of them reads. */
public record AuditedEntity(Class<?> entity, Reading reading) {

    /** Gives the one with that id as it stood after an entry, if it was there. */
    public interface Reading {
        Optional<Facts> at(AuditReader reader, Object id, long entry);
    }

    /** For an entity that Envers can rebuild. */
    public static <T> AuditedEntity of(Class<T> entity, Function<T, Facts> facts) {
        return new AuditedEntity(
                entity,
                (reader, id, entry) ->
                        Optional.ofNullable(reader.find(entity, id, entry)).map(facts));
    }
}
