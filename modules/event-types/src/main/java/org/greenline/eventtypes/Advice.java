package org.greenline.eventtypes;

import java.io.Serializable;
import java.util.List;

/**
 * What the manual makes of a call so far.
 *
 * @param candidates best first; empty when nothing fits
 * @param questions the one that best separates the candidates first
 */
public record Advice(List<Candidate> candidates, List<Question> questions, List<Caution> cautions)
        implements Serializable {
    public Advice {
        candidates = List.copyOf(candidates);
        questions = List.copyOf(questions);
        cautions = List.copyOf(cautions);
    }
}
