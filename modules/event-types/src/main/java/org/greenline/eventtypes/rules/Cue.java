package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;

/** Words that steer how the words around them are read. */
@RuleGuide(
        name = "Steering words",
        purpose = "Lists words that change how those around them are read, such as “no” or “maybe”.",
        beside = Shorthand.class)
public record Cue(
        @Caption("These words") @Help("What the words do in a call.")
        Role role,

        @Help("The words or short phrases.") List<String> words)
        implements Rule {
    public static final RuleKind<Cue> KIND = new RuleKind<>("cue-words", Cue.class);

    public enum Role {
        @Caption("Are skipped")
        FILLER("are skipped"),
        @Caption("Are courtesy or protocol wording")
        BOILERPLATE("are courtesy or protocol wording, and are skipped as whole phrases"),
        @Caption("Deny what follows")
        DENIES("deny what follows"),
        @Caption("Deny what they follow")
        DENIES_BACK("deny what they follow"),
        @Caption("Cast doubt on what follows")
        DOUBTS("leave what follows neither stated nor denied"),
        @Caption("Cast doubt on what they follow")
        DOUBTS_BACK("leave a question that they follow unanswered"),
        @Caption("Confirm what they follow")
        CONFIRMS("answer a question with yes"),
        @Caption("Are asked about")
        ASKED(
                "are what call takers ask about, so that a denial runs along a list of them and an answer reaches back to them"),
        @Caption("End a denial, even inside a phrase")
        SPLITS("end a denial even where they begin a longer phrase, as in “no fire alarm still sounding”"),
        @Caption("Let a denial reach the next word")
        PASSES("let a denial reach the next word"),
        @Caption("Carry a denial along a list")
        JOINS("carry a denial along a list"),
        @Caption("Mean less than")
        LESS_THAN("make an amount smaller than its number"),
        @Caption("Mean more than")
        MORE_THAN("make an amount larger than its number"),
        @Caption("Stand between a number and its unit")
        QUALIFIES("may stand between a number and its unit"),
        @Caption("Add two counts")
        ADDS("add the count after them to the one before"),
        @Caption("Speak of a whole group")
        INCLUDES("say what follows them of a whole group that the call counts, as in “9 guests at lunch, all sick”"),
        @Caption("Come before their amount")
        AMOUNT_FOLLOWS("are units whose number comes after them"),
        @Caption("Come before a number that counts nothing")
        LABELS("come before a number that is a name, an age or a reading, and counts nothing"),
        @Caption("Name a container")
        CONTAINER("make the amount before them a capacity"),
        @Caption("Follow a street's name")
        STREET("follow a street's name, which is never taken for a typing error"),
        @Caption("Come before a street's name")
        LOCATES("come before a street's name, whose words then stand for nothing"),
        @Caption("Come before a unit's number")
        UNIT("come before a unit's number, which is no house number"),
        @Caption("Keep their endings")
        WHOLE("keep their endings, because the stem means something else"),
        @Caption("Are ordinary words, seldom typing errors")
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
