package org.greenline.review.statistics;

import java.util.function.UnaryOperator;
import org.greenline.kernel.TypedText;

/**
 * What narrows a period's statistics, as typed. Any may be empty.
 *
 * @param agency whose units are counted, wherever they went
 * @param area the agency in whose area the incidents are, whoever went
 */
public record StatisticsFilter(String agency, String area, String type, String priority) {
    public static final StatisticsFilter NONE = new StatisticsFilter("", "", "", "");

    /** From the parameters of an address, which gives empty text for one that is absent. */
    public static StatisticsFilter of(UnaryOperator<String> parameters) {
        UnaryOperator<String> given = name -> TypedText.line(name, name, parameters.apply(name), 200);
        return new StatisticsFilter(
                given.apply("agency"), given.apply("area"), given.apply("type"), given.apply("priority"));
    }
}
