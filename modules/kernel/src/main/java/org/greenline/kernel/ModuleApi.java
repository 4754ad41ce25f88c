package org.greenline.kernel;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a package whose public types other modules may use. Every other package is private to its module. */
@Documented
@Target(ElementType.PACKAGE)
public @interface ModuleApi {}
