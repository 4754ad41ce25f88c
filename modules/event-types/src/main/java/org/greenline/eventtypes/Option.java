package org.greenline.eventtypes;

import java.io.Serializable;

/** One answer to a {@link Question}. */
public record Option(String id, String label) implements Serializable {}
