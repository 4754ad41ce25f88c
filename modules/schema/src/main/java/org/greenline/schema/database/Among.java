package org.greenline.schema.database;

import java.util.Collection;
import org.hibernate.boot.model.FunctionContributions;
import org.hibernate.boot.model.FunctionContributor;
import org.hibernate.type.StandardBasicTypes;

/**
 * Gives queries {@code among(u.id, :ids)}, for an array of ids. Unlike {@code in :ids}, it is one statement for any number
 * of them, so Hibernate and the database plan it once.
 */
public class Among implements FunctionContributor {

    public static Long[] ids(Collection<Long> ids) {
        return ids.toArray(Long[]::new);
    }

    @Override
    public void contributeFunctions(FunctionContributions functions) {
        functions
                .getFunctionRegistry()
                .registerPattern(
                        "among",
                        "(?1 = any(?2))",
                        functions.getTypeConfiguration().getBasicTypeRegistry().resolve(StandardBasicTypes.BOOLEAN));
    }
}
