package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** Words that steer how the words around them are read. */
public record Cue(Role role, List<String> words) implements Rule {
    public static final RuleKind<Cue> KIND = new RuleKind<>("cue-words", Cue.class);

    public enum Role {
        FILLER("are skipped"),
        DENIES("deny what follows"),
        DENIES_BACK("deny what they follow"),
        DOUBTS("leave what follows neither stated nor denied"),
        PASSES("let a denial reach the next word"),
        JOINS("carry a denial along a list"),
        LESS_THAN("make an amount smaller than its number"),
        MORE_THAN("make an amount larger than its number"),
        CONTAINER("make the amount before them a capacity"),
        STREET("follow a street's name, which is never taken for a typing error"),
        LOCATES("come before a street's name, whose words then stand for nothing"),
        UNIT("come before a unit's number, which is no house number"),
        WHOLE("keep their endings, because the stem means something else"),
        ORDINARY("are taken for typing errors only where the word before them starts a phrase that they nearly fit");

        private final String effect;

        Role(String effect) {
            this.effect = effect;
        }
    }

    @Override
    public String describe() {
        return "These words " + role.effect + ": " + String.join(", ", words) + ".";
    }
}
