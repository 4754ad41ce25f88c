/** The command line: what a typed line means, and carrying it out through the same desks that the forms use. */
@NullMarked
package org.greenline.incidents.commands;

import org.jspecify.annotations.NullMarked;
