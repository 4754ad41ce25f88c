package org.greenline.incidents;

/** Fired in the transaction that changes an incident's location, under its lock. */
public record IncidentMoved(long incident, String from) {}
