package org.greenline.schema.casualties;

import java.util.Map;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.core.type.TypeReference;

/** Numbers by triage class, as a column holds them. */
final class NumbersByClass {
    private NumbersByClass() {}

    static String write(Map<String, Integer> numbers) {
        return DataFormat.JSON.writeValueAsString(numbers);
    }

    static Map<String, Integer> read(String column) {
        return DataFormat.JSON.readValue(column, new TypeReference<>() {});
    }
}
