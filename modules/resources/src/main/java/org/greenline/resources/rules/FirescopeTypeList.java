package org.greenline.resources.rules;

import java.util.List;
import java.util.stream.IntStream;
import org.greenline.guidelines.forms.PickList;
import org.greenline.guidelines.forms.PickOption;
import org.greenline.resources.UnitRegister;

/** The FIRESCOPE types that a unit can have. */
public final class FirescopeTypeList implements PickList {
    @Override
    public String noun() {
        return "a FIRESCOPE type";
    }

    @Override
    public List<PickOption> fixed() {
        return IntStream.rangeClosed(1, UnitRegister.LAST_TYPE)
                .mapToObj(type -> new PickOption(String.valueOf(type), ""))
                .toList();
    }
}
