package org.greenline.guidelines;

import java.util.List;

/** Implemented by one bean in each module that keeps rules in the manual. */
public interface RuleKinds {

    List<RuleKind<?>> kinds();
}
