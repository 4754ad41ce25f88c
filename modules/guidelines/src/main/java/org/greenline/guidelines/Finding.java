package org.greenline.guidelines;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * Something amiss in a manual.
 *
 * @param blocking a fault, which keeps a draft from review; otherwise a warning, for the approvers to weigh
 * @param clauses where it is, then any others that it involves; none when it concerns a document as a whole
 */
public record Finding(boolean blocking, String message, List<Citation> clauses) {
    public static final Comparator<Finding> FAULTS_FIRST = Comparator.comparing(finding -> !finding.blocking());

    public static Finding fault(String message, @Nullable Citation citation) {
        return new Finding(true, message, Stream.ofNullable(citation).toList());
    }

    public static Finding warning(String message, @Nullable Citation citation) {
        return new Finding(false, message, Stream.ofNullable(citation).toList());
    }

    public Finding alsoIn(Collection<Citation> others) {
        return new Finding(
                blocking,
                message,
                Stream.concat(clauses.stream(), others.stream()).distinct().toList());
    }

    public @Nullable Citation citation() {
        return clauses.isEmpty() ? null : clauses.get(0);
    }

    /** The same in every revision in which the same thing is amiss in the same clause, whatever its number. */
    public String identity() {
        Citation where = citation();
        return (where == null ? "" : where.document() + "\n" + where.key()) + "\n" + message;
    }
}
