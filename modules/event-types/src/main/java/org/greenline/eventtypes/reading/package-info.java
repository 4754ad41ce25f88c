/**
 * Reads a call's words into facts, by the vocabulary in the manual: shorthand, typing errors, stems, phrases, denials
 * and amounts. Proposes only; knows no event type.
 */
@NullMarked
package org.greenline.eventtypes.reading;

import org.jspecify.annotations.NullMarked;
