package org.greenline.guidelines.importing.outline;

import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.importing.patterns.LineKinds;

/** What the clauses say of a document that has no title block. */
final class InferredTitle {
    private InferredTitle() {}

    /** Clauses 17.1, 17.2 and so on belong to document 17. */
    static Optional<String> numberOf(List<FoundClause> clauses) {
        List<String> firsts = clauses.stream()
                .map(FoundClause::number)
                .filter(number -> number.matches("\\d+\\.\\d.*"))
                .map(number -> number.substring(0, number.indexOf('.')))
                .toList();
        return firsts.size() > 1
                        && firsts.stream().distinct().count() == 1
                        && !firsts.get(0).equals("1")
                ? Optional.of(firsts.get(0))
                : Optional.empty();
    }

    static Optional<String> titleOf(List<FoundClause> clauses) {
        return clauses.stream()
                .limit(1)
                .map(FoundClause::heading)
                .filter(heading -> !heading.isEmpty() && !LineKinds.isSectionName(heading))
                .findFirst();
    }
}
