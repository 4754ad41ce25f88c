package org.greenline.paging.delivery;

import java.time.Instant;
import java.util.List;
import org.greenline.paging.channels.Message;
import org.greenline.schema.paging.Hookup;

/**
 * One message that a worker has leased, with all that it takes to send it away from the database.
 *
 * @param attempts one for each address, in the order of their ids; several only for mail
 * @param deadline by when the attempt must be over, which is inside the lease
 */
record LeasedDelivery(
        long channel,
        List<LeasedAttempt> attempts,
        Hookup hookup,
        String sealedSecret,
        Message message,
        Instant deadline,
        ChannelPermits.Granted permits) {

    /** @param number tells the holder of the lease from a worker whose lease ran out */
    record LeasedAttempt(long delivery, int number, String address) {}

    List<String> addresses() {
        return attempts.stream().map(LeasedAttempt::address).toList();
    }
}
