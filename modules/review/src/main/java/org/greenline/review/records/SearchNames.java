package org.greenline.review.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.TypedText;
import org.greenline.review.search.CodeAndName;

/** The event types and agencies that a search can name. */
@ApplicationScoped
class SearchNames {
    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    List<CodeAndName> types() {
        return EventCatalogue.of(shelf.inForce()).all().stream()
                .map(type -> new CodeAndName(type.code().text(), type.name()))
                .toList();
    }

    List<CodeAndName> agencies() {
        return read("select code, name from Agency order by code");
    }

    /** A code or a name that the manual has retired is still on old incidents. */
    List<String> typesMeant(String typed) {
        return EventCatalogue.of(shelf.inForce())
                .find(typed)
                .map(type -> List.of(type.code().text()))
                .orElseGet(() -> meant(
                        typed,
                        Stream.concat(
                                        types().stream(),
                                        read("select distinct eventType, typeName from Incident").stream())
                                .toList()));
    }

    List<String> agenciesMeant(String typed) {
        return meant(typed, agencies());
    }

    /** With the text itself as a code, since an area may have that of an agency which is not on the list. */
    private static List<String> meant(String typed, List<CodeAndName> known) {
        return Stream.concat(Stream.of(TypedText.code(typed)), CodeAndName.codesMeant(typed, known).stream())
                .toList();
    }

    private List<CodeAndName> read(String query) {
        return em.createQuery(query, CodeAndName.class).getResultList();
    }
}
