package org.greenline.resources.radio;

import java.io.Serializable;

/** The result of decoding a radio identifier: what it means, or why it is rejected. */
public sealed interface Reading extends Serializable permits Identifier, Rejection {}
