/** Forms for editing rules, generated from the components of their records. Knows no kind of rule in particular. */
@NullMarked
package org.greenline.guidelines.forms;

import org.jspecify.annotations.NullMarked;
