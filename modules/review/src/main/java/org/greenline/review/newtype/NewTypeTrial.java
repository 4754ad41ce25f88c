package org.greenline.review.newtype;

import java.io.Serializable;
import java.util.List;

/**
 * What a new type would do, before it is saved.
 *
 * @param rules its rules, as sentences
 * @param taken the calls that it would take, those from types that get more help first
 */
public record NewTypeTrial(List<String> rules, List<Example> examples, List<Loss> taken) implements Serializable {

    /** One of its example calls. The problem is empty if the call gets the new type. */
    public record Example(String call, String problem) implements Serializable {}

    /** The calls that one type would lose: their count, and a few of them. */
    public record Loss(String type, boolean getsMoreHelp, int count, List<String> calls) implements Serializable {}

    public boolean holds() {
        return examples.stream().allMatch(example -> example.problem().isEmpty());
    }
}
