/** Answers to practice calls. Only the training module reads or writes them. */
@NullMarked
package org.greenline.schema.training;

import org.jspecify.annotations.NullMarked;
