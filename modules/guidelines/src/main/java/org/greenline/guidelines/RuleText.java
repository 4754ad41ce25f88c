package org.greenline.guidelines;

import java.io.Serializable;
import org.greenline.kernel.data.DataFormat;

/** A rule as it is stored: the name of its kind, and its record as JSON. */
public record RuleText(String kind, String json) implements Serializable {

    public <T extends Rule> T read(RuleKind<T> as) {
        return DataFormat.bind(DataFormat.JSON.readTree(json), as.type());
    }
}
