/** The commands of an all-call, and the steps that they share. Only decides. */
@ModuleApi
@NullMarked
package org.greenline.allcall.commands;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
