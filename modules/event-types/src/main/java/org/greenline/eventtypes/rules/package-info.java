/**
 * The rules that advice is made from, as the manual stores them. They speak of facts: plain phrases such as "a vehicle
 * on fire", which words in a call or answers to a question establish. Plain records that touch nothing.
 */
@NullMarked
package org.greenline.eventtypes.rules;

import org.jspecify.annotations.NullMarked;
