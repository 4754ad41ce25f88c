package org.greenline.guidelines.forms;

import java.util.List;

/** Implemented by beans that add to a list what is kept outside the manual, such as the fleet's stations. */
public interface PickListSource {
    List<PickOption> options(Class<? extends PickList> list);
}
