package org.greenline.schema.paging;

import java.util.List;
import java.util.Objects;
import org.greenline.schema.incidents.Scene;

/** What a page said as it went, which may be later news than it was posted with. */
public record Told(String eventType, Scene scene, List<String> units) {

    /** Only the words and the point are sent, so a change of agency or of the SRA flag is no move. */
    public boolean isAt(Scene other) {
        return scene.locationText().equals(other.locationText())
                && Objects.equals(scene.lat(), other.lat())
                && Objects.equals(scene.lon(), other.lon());
    }
}
