package org.greenline.eventtypes;

import java.io.Serializable;
import org.greenline.kernel.Citation;

/** Something that the call taker must know besides the type. */
public record Caution(String text, Citation citation) implements Serializable {}
