package org.greenline.review.newtype;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/**
 * Adds a special case to every list of types that has its parent. So a special kind of shooting still has units stage,
 * and a special kind of structure fire still has further alarms.
 */
record TypeLists(EventCode parent, EventCode specialCase, RuleCatalogue catalogue) {

    ClauseText extend(ClauseText clause) {
        return clause.with(clause.rules().stream().map(this::extend).toList());
    }

    /** The clauses that it would change. */
    List<Citation> clausesIn(Manual manual) {
        return manual.editions().stream()
                .flatMap(edition -> edition.clauses().stream()
                        .filter(clause -> !extend(clause).equals(clause))
                        .map(edition::cite))
                .toList();
    }

    private RuleText extend(RuleText rule) {
        if (!rule.json().contains(parent.text())) {
            return rule;
        }
        JsonNode tree = DataFormat.JSON.readTree(rule.json());
        boolean extended = false;
        for (RecordComponent component : catalogue.kind(rule.kind()).type().getRecordComponents()) {
            if (component.getGenericType() instanceof ParameterizedType list
                    && list.getActualTypeArguments()[0].equals(EventCode.class)
                    && tree.path(component.getName()) instanceof ArrayNode codes
                    && has(codes, parent)
                    && !has(codes, specialCase)) {
                codes.add(specialCase.text());
                extended = true;
            }
        }
        return extended ? new RuleText(rule.kind(), tree.toString()) : rule;
    }

    private static boolean has(ArrayNode codes, EventCode code) {
        return codes.valueStream().anyMatch(it -> it.asString().equalsIgnoreCase(code.text()));
    }
}
