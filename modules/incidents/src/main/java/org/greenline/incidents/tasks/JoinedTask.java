package org.greenline.incidents.tasks;

import java.util.List;
import org.greenline.kernel.Citation;

/**
 * One task, or several like ones that are done in one go.
 *
 * @param ids the tasks that it stands for, oldest first
 * @param text the whole wording or, where there are parts, the opening that they share
 * @param parts what differs between the tasks, oldest first; empty when nothing does
 */
public record JoinedTask(List<Long> ids, Rank rank, String text, List<String> parts, List<Citation> citations) {

    /** Most urgent first. */
    public enum Rank {
        MAYDAY,
        VIOLENCE,
        HAZARD,
        URGENT,
        ROUTINE
    }

    public boolean urgent() {
        return rank != Rank.ROUTINE;
    }

    public String inWords() {
        return (text + " " + String.join(" ", parts)).strip();
    }
}
