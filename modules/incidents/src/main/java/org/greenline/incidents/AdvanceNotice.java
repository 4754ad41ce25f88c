package org.greenline.incidents;

import java.util.List;
import org.greenline.resources.UnitView;

/** Fired in a command's transaction, to page units that are not on the incident of what is planned for them, or is no longer. */
public record AdvanceNotice(long incident, List<UnitView> units, String text) {}
