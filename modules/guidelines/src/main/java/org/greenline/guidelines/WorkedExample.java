package org.greenline.guidelines;

/** A rule that decides nothing. It says what the other rules must give in one case, and each draft is held to it. */
public interface WorkedExample extends Rule {}
