package org.greenline.resources.radio;

import java.io.Serializable;

/** What the manual makes of something typed or said. */
public sealed interface Reading extends Serializable permits Identifier, Rejection {}
