package org.greenline.access;

/** Fired in the transaction that ends a sign-in of this account, or changes its roles. */
public record AccessChanged(String username) {}
