package org.greenline.guidelines.forms;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The component refers to something that is defined elsewhere. An event code does so without this. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Picks {
    Class<? extends PickList> value();

    /** Whether a value that is not on the list may be typed too. */
    boolean orNew() default false;

    /** The component of the same record that narrows the list, as an agency does its stations. */
    String within() default "";
}
