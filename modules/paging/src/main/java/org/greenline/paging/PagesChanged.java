package org.greenline.paging;

/**
 * Fired in the transaction that posts a page or moves a delivery on.
 *
 * @param due whether there is now something for a worker to send
 */
public record PagesChanged(long incident, boolean due) {}
