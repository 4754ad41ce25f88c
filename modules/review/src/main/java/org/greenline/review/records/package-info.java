/** Past incidents: finding them, and printing their record and ICS forms. Only reads. */
@NullMarked
package org.greenline.review.records;

import org.jspecify.annotations.NullMarked;
