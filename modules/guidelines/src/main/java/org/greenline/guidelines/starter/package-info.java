/** Offers an existing centre what a newer starter manual has changed. It only ever makes drafts. */
@ModuleApi
@NullMarked
package org.greenline.guidelines.starter;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
