/**
 * The workers that empty the outbox. They share nothing but the database, so any number of nodes can run them. An
 * attempt is leased in one transaction, made in none, and recorded in another.
 */
@NullMarked
package org.greenline.paging.delivery;

import org.jspecify.annotations.NullMarked;
