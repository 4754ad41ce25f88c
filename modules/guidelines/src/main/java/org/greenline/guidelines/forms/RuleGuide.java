package org.greenline.guidelines.forms;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.greenline.guidelines.Rule;

/** How a kind of rule is offered to an admin. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface RuleGuide {
    String name();

    /** One line on what it is for. */
    String purpose();

    /** It is offered in a clause that holds a rule of one of these kinds. */
    Class<? extends Rule>[] beside() default {};

    /** Whether it is offered in a document that has no rules yet. */
    boolean first() default false;
}
