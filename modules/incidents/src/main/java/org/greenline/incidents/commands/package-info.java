/**
 * The one path of every act: a command is decided against a snapshot, and the applier stores the changes. Commands
 * themselves live with their subjects, here and in later modules.
 */
@ModuleApi
@NullMarked
package org.greenline.incidents.commands;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
