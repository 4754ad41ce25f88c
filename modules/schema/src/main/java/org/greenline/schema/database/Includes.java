package org.greenline.schema.database;

import java.util.Collection;
import org.hibernate.boot.model.FunctionContributions;
import org.hibernate.boot.model.FunctionContributor;
import org.hibernate.type.StandardBasicTypes;

/**
 * Gives queries {@code includes(:ids, u.id)}, for an array of ids. Unlike {@code in :ids}, it is one statement for any number
 * of them, so Hibernate and the database plan it once. The array must come first: Hibernate lets a function's last
 * argument be a list, and keeps no plan for a query that could have one.
 */
public class Includes implements FunctionContributor {

    public static Long[] ids(Collection<Long> ids) {
        return ids.toArray(Long[]::new);
    }

    @Override
    public void contributeFunctions(FunctionContributions functions) {
        functions
                .getFunctionRegistry()
                .registerPattern(
                        "includes",
                        "(?2 = any(?1))",
                        functions.getTypeConfiguration().getBasicTypeRegistry().resolve(StandardBasicTypes.BOOLEAN));
    }
}
