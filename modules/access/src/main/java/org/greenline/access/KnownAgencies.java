package org.greenline.access;

import java.util.List;

/** The agencies that a liaison can speak for. The module that keeps them provides this as a CDI bean. */
public interface KnownAgencies {
    List<String> codes();
}
