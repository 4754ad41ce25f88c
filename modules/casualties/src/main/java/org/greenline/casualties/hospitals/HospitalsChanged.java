package org.greenline.casualties.hospitals;

/** Fired within the transaction that records a hospital's word. */
public record HospitalsChanged() {}
