package org.greenline.paging.courier;

import org.greenline.paging.channels.Message;
import org.greenline.schema.paging.Hookup;

/** A leased delivery, with all that it takes to send it away from the database. */
record Attempt(long delivery, int number, Hookup hookup, String sealedSecret, String address, Message message) {}
