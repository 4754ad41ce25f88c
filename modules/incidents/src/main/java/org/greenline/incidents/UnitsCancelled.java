package org.greenline.incidents;

import java.util.List;
import org.greenline.schema.incidents.Assignment;

/** Fired in the transaction that releases units which had not arrived, once the release is stored. */
public record UnitsCancelled(List<Assignment> assignments) {}
