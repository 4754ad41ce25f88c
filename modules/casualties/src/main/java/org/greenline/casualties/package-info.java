/**
 * Mass casualties: patients by triage class, who took them where, and what each hospital has offered. Writes only
 * through commands.
 */
@ModuleApi
@NullMarked
package org.greenline.casualties;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
