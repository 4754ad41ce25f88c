package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;

/** A fact that follows from others, wherever in the call they were said. */
public record Inference(String fact, List<String> all, List<String> any, List<String> unless) implements Conditional {
    public static final RuleKind<Inference> KIND = new RuleKind<>("inference", Inference.class);

    @Override
    public String describe() {
        return "Conclude “" + fact + "” " + condition() + ".";
    }
}
