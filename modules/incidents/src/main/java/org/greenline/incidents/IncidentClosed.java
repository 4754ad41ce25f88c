package org.greenline.incidents;

/** Fired in the transaction that closes an incident, under its lock. */
public record IncidentClosed(long id) {}
