package org.greenline.review.newtype;

import java.io.Serializable;
import java.util.List;

/**
 * What a new type would do, before it is saved.
 *
 * @param rules its rules, as sentences
 * @param taken the calls that it would take, those from types that get more help first
 * @param inherited the clauses that list its parent, and would list it too
 */
public record NewTypeTrial(List<String> rules, List<Example> examples, List<Loss> taken, List<String> inherited)
        implements Serializable {

    /** One of its example calls. The problem is empty if the call gets the new type. */
    public record Example(String call, String problem) implements Serializable {}

    /** The calls that one type would lose: their count, and a few of them. */
    public record Loss(String type, boolean getsMoreHelp, int count, List<String> calls) implements Serializable {}

    /** The types that get more help and would lose calls to it. */
    public List<String> graverLosers() {
        return taken.stream().filter(Loss::getsMoreHelp).map(Loss::type).toList();
    }

    public boolean holds() {
        return examples.stream().allMatch(example -> example.problem().isEmpty());
    }
}
