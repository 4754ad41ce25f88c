package org.greenline.paging.channels;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;

/**
 * How one message went. A mail server may accept it for some addresses and refuse others.
 *
 * @param failures by address
 * @param receiptId by which the service can be asked what became of it; empty if it cannot
 */
public record SendResult(Map<String, DeliveryFailure> failures, String receiptId) {

    static final SendResult ACCEPTED = new SendResult(Map.of(), "");

    public static SendResult failed(List<String> addresses, DeliveryFailure failure) {
        return new SendResult(addresses.stream().collect(toMap(address -> address, address -> failure)), "");
    }
}
