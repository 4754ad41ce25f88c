package org.greenline.paging.delivery;

import org.greenline.paging.channels.Message;
import org.greenline.schema.paging.Hookup;

/** A leased delivery, with all that it takes to send it away from the database. */
record LeasedDelivery(long delivery, int number, Hookup hookup, String sealedSecret, String address, Message message) {}
