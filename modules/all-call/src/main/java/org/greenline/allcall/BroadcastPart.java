package org.greenline.allcall;

import java.util.ArrayList;
import java.util.List;
import org.greenline.allcall.planning.BroadcastText;
import org.greenline.schema.allcall.AllCallWave;

/**
 * A run of a broadcast's words.
 *
 * @param outdated whether it is an order that has been changed since
 */
public record BroadcastPart(String text, boolean outdated) {

    /** The whole broadcast, given the orders of now. */
    static List<BroadcastPart> of(AllCallWave wave, String place, String channel) {
        List<BroadcastPart> passages = new ArrayList<>();
        String rest = wave.broadcast();
        for (String order : List.of(
                wave.place().equals(place) ? "" : BroadcastText.reportTo(wave.place()),
                wave.channel().equals(channel) ? "" : BroadcastText.statusOn(wave.channel()))) {
            int at = order.isEmpty() ? -1 : rest.indexOf(order);
            if (at >= 0) {
                passages.add(new BroadcastPart(rest.substring(0, at), false));
                passages.add(new BroadcastPart(order, true));
                rest = rest.substring(at + order.length());
            }
        }
        passages.add(new BroadcastPart(rest, false));
        return passages;
    }
}
