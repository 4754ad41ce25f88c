package org.greenline.guidelines;

import java.io.Serializable;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A rule as it is stored: the name of its kind, and its record as JSON. */
public record RuleText(String kind, String json) implements Serializable {

    public static <T extends Rule> RuleText of(RuleKind<T> kind, T rule) {
        return new RuleText(kind.name(), jsonOf(rule));
    }

    /** What the rule leaves empty is left out, as in a rule that was typed. */
    public static String jsonOf(Rule rule) {
        JsonNode tree = DataFormat.JSON.valueToTree(rule);
        dropNulls(tree);
        return tree.toString();
    }

    public <T extends Rule> T read(RuleKind<T> as) {
        return DataFormat.bind(DataFormat.JSON.readTree(json), as.type());
    }

    private static void dropNulls(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.removeNulls();
        }
        node.forEach(RuleText::dropNulls);
    }
}
