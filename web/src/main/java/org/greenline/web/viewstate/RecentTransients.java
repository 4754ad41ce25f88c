package org.greenline.web.viewstate;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.greenline.access.Secrets;

/** The transient fields of this node's latest views. A stored view holds the stamp of those that go with it. */
final class RecentTransients {
    /** The stamp of a view that has none. */
    static final String NONE = "";

    private static final int VIEWS = 200;

    private final Map<String, SoftReference<TransientFields>> byStamp = new LinkedHashMap<>(16, 0.75f, true);

    synchronized Optional<TransientFields> find(String stamp) {
        return Optional.ofNullable(byStamp.get(stamp)).map(SoftReference::get);
    }

    synchronized void put(String stamp, TransientFields fields) {
        byStamp.put(stamp, new SoftReference<>(fields));
        if (byStamp.size() > VIEWS) {
            byStamp.remove(byStamp.keySet().iterator().next());
        }
    }

    /** Returns a new stamp if they have changed, so that no other node takes its older ones for them. */
    synchronized String replace(String stamp, TransientFields fields) {
        if (find(stamp).filter(fields::equals).isPresent()) {
            return stamp;
        }
        byStamp.remove(stamp);
        if (fields.values().isEmpty()) {
            return NONE;
        }
        String renewed = Secrets.token();
        put(renewed, fields);
        return renewed;
    }
}
