package org.greenline.incidents;

/** Fired within the transaction that changes an incident; screens observe it after the commit. */
public record IncidentChanged(long id) {}
