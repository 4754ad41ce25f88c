package org.greenline.schema.incidents;

import jakarta.persistence.Embeddable;
import java.util.ArrayList;
import java.util.List;

/** An incident's channels and staging area. Each is empty until it is established. */
@Embeddable
public record RadioPlan(String commandChannel, String tacticalChannel, String stagingArea) {

    public static final RadioPlan NONE = new RadioPlan("", "", "");

    /** As it is said to a unit; empty when there is nothing to say. */
    public String inWords() {
        List<String> parts = new ArrayList<>();
        if (!commandChannel.isEmpty()) {
            parts.add("command on " + commandChannel);
        }
        if (!tacticalChannel.isEmpty()) {
            parts.add("tactical on " + tacticalChannel);
        }
        if (!stagingArea.isEmpty()) {
            parts.add("stage at " + stagingArea);
        }
        return String.join(", ", parts);
    }
}
