/** The grammar of the command line. It turns a line into a command of any module before it, and does nothing else. */
@NullMarked
package org.greenline.commandline;

import org.jspecify.annotations.NullMarked;
