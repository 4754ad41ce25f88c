/**
 * The runnable jar: checks the settings, runs Payara Micro in this process and speaks to the operator. Uses no class of
 * the application; it hands over system properties and listens to the logger {@code greenline.operator}.
 */
@NullMarked
package org.greenline.launcher;

import org.jspecify.annotations.NullMarked;
