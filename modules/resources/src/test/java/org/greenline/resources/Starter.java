package org.greenline.resources;

import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;

/** The starter manual, read once for all this module's tests. */
public final class Starter {
    public static final Manual MANUAL = StarterManual.history().latest();

    private Starter() {}
}
