package org.greenline.guidelines;

import java.util.List;
import java.util.function.Function;

/**
 * Has the manual show the rules of one kind as a table, a row for each, so that nobody types the table into the wording.
 *
 * @param cells a rule's row, which must say all that the rule holds. A column that is empty in every row is left out
 */
public record RuleTable<T extends Rule>(RuleKind<T> kind, List<String> columns, Function<T, List<String>> cells) {

    public List<String> row(Rule rule) {
        return cells.apply(kind.type().cast(rule));
    }
}
