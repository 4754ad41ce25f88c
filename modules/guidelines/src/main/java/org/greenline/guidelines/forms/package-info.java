/** Forms for editing rules, generated from the components of their records. Knows no kind of rule in particular. */
@ModuleApi
@NullMarked
package org.greenline.guidelines.forms;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
