package org.greenline.incidents;

import java.util.List;
import org.greenline.kernel.EventCode;

/** Fired in the transaction that gives an incident a graver type, under its lock, with the units that it had then. */
public record IncidentUpgraded(long incident, EventCode from, List<Long> units) {}
