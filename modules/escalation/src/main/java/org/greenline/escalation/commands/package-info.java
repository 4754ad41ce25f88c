/** The commands that make, fill and cancel requests, and the steps that they share. Only decides. */
@ModuleApi
@NullMarked
package org.greenline.escalation.commands;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
