package org.greenline.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Something that a centre can import and export. The module that owns it provides this as a CDI bean. */
public interface Table {
    Template template();

    /** All that is held, a cell for each column of the template: a number, or text. */
    Stream<List<?>> rows();

    default long size() {
        return rows().count();
    }

    /**
     * Says of each row what it would do, and changes nothing. The result makes those changes; it is run in the same
     * transaction, and only if no row was at fault. So a preview and an import cannot disagree.
     */
    Runnable plan(Rows rows);

    /** Removes every row. Only for a table whose rows have no page on which to remove them. */
    default Optional<Runnable> emptying() {
        return Optional.empty();
    }
}
