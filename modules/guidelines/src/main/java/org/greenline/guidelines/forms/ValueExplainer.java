package org.greenline.guidelines.forms;

import java.util.Map;
import org.greenline.guidelines.Manual;

/** Says what a value would mean in a manual. An implementation has a public constructor with no arguments. */
public interface ValueExplainer {
    /**
     * One or more lines for the form to show under the field.
     *
     * @param typed the field's text, which may make no sense yet
     * @param rule the values of the record's other fields, by component
     */
    String explain(String typed, Map<String, String> rule, Manual manual);
}
