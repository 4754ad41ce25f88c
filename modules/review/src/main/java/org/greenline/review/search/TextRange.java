package org.greenline.review.search;

/** A stretch of a text. Its end is the first character that is not in it. */
record TextRange(int start, int end) {}
