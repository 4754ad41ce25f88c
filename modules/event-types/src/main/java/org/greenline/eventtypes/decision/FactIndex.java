package org.greenline.eventtypes.decision;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.greenline.eventtypes.rules.Conditional;

/** Numbers the facts that a manual's rules name, so that a call's facts are a bit set. Grows only while compiling. */
public final class FactIndex {
    /** A rule's condition, compiled. */
    record Condition(BitSet all, BitSet any, BitSet unless) {
        boolean holds(BitSet facts) {
            for (int fact = all.nextSetBit(0); fact >= 0; fact = all.nextSetBit(fact + 1)) {
                if (!facts.get(fact)) {
                    return false;
                }
            }
            return (any.isEmpty() || any.intersects(facts)) && !unless.intersects(facts);
        }
    }

    private final Map<String, Integer> numbers = new HashMap<>();

    int register(String fact) {
        return numbers.computeIfAbsent(fact, unused -> numbers.size());
    }

    BitSet register(Collection<String> facts) {
        BitSet set = new BitSet();
        facts.forEach(fact -> set.set(register(fact)));
        return set;
    }

    Condition register(Conditional rule) {
        return new Condition(register(rule.all()), register(rule.any()), register(rule.unless()));
    }

    /** Leaves out facts that no rule asks about. */
    BitSet setOf(Collection<String> facts) {
        BitSet set = new BitSet();
        for (String fact : facts) {
            Integer number = numbers.get(fact);
            if (number != null) {
                set.set(number);
            }
        }
        return set;
    }

    boolean holds(String fact, BitSet facts) {
        Integer number = numbers.get(fact);
        return number != null && facts.get(number);
    }
}
