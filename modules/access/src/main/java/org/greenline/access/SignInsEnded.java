package org.greenline.access;

/** Fired inside the transaction that ends every console sign-in of an account. */
public record SignInsEnded(String username) {}
