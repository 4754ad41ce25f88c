package org.greenline.eventtypes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.eventtypes.decision.AdviceRules;
import org.greenline.eventtypes.decision.CallEvaluation;
import org.greenline.eventtypes.decision.GravityScale;
import org.greenline.eventtypes.reading.CallReader;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.TypedText;

/**
 * Advice on the event type, as a plain function of one manual and a call. The words of the call only propose facts;
 * the manual's decision table decides. Immutable, and shared between threads.
 */
public final class Advisor {
    public static final int TEXT_LIMIT = 4000;

    private final CallReader reader;
    private final GravityScale gravity;
    private final AdviceRules rules;

    private Advisor(Manual manual) {
        reader = CallReader.of(manual);
        gravity = GravityScale.of(manual);
        rules = AdviceRules.of(manual);
    }

    public static Advisor of(Manual manual) {
        return manual.compiled(Advisor.class, Advisor::new);
    }

    /** The type that leads on these words alone. */
    public Optional<EventCode> first(String text, boolean fireSeason) {
        return advise(text, Map.of(), fireSeason).candidates().stream()
                .findFirst()
                .map(Candidate::code);
    }

    /** 0 for a type that the manual does not rank. */
    public int gravity(EventCode type) {
        return gravity.level(type);
    }

    /** The words of a call that tell the manual nothing, in lower case: not numbers, street names or everyday words. */
    public List<String> unknownWords(String text) {
        return reader.unknownWords(text);
    }

    /**
     * An answer outweighs the text.
     *
     * @param answers the id of the option chosen for each question, by the question's id
     * @throws org.greenline.kernel.BadInput if the text is too long, or an answer is not one of this manual's
     */
    public Advice advise(String text, Map<String, String> answers, boolean fireSeason) {
        String narrative = TypedText.lines("text", "The narrative", text, TEXT_LIMIT);
        return new CallEvaluation(rules, narrative, reader.read(narrative), answers, fireSeason).advice();
    }
}
