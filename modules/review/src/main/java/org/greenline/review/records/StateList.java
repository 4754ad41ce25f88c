package org.greenline.review.records;

import java.util.List;
import org.greenline.guidelines.forms.PickList;
import org.greenline.guidelines.forms.PickOption;

/** The postal codes of the states and territories. */
public final class StateList implements PickList {
    @Override
    public String noun() {
        return "a state's postal code";
    }

    @Override
    public List<PickOption> fixed() {
        return HomeState.POSTAL_CODES.stream()
                .map(code -> new PickOption(code, ""))
                .toList();
    }
}
