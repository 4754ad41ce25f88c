package org.greenline.guidelines;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.schema.guidelines.Provenance;
import org.jspecify.annotations.Nullable;

/** Small editions, and kinds of rule that stand in for those of the other modules. */
public final class Samples {
    public enum Kind {
        ENGINE,
        WATER_TENDER,
        CHIEF
    }

    public record Need(int count, List<Kind> kinds) {}

    public record Limit(EventCode type, double gallons, boolean lawShared) implements Rule {
        public Limit {
            if (gallons < 0) {
                throw new BadInput("gallons", "A limit cannot be below zero.");
            }
        }

        @Override
        public String describe() {
            return "A spill of " + (int) gallons + " gallons or more is " + type + ".";
        }
    }

    public record Card(
            String name, @Nullable Kind lead, @Nullable Need cover, List<Need> needs, List<String> words)
            implements Rule {
        @Override
        public String describe() {
            return name + " is heard as " + String.join(", ", words) + ".";
        }
    }

    public static final RuleKind<Limit> LIMIT = new RuleKind<>("spill-limit", Limit.class);
    public static final RuleKind<Card> CARD = new RuleKind<>("card", Card.class);
    public static final RuleCatalogue CATALOGUE = new RuleCatalogue(List.of(new RuleKinds() {
        @Override
        public List<RuleKind<?>> kinds() {
            return List.of(LIMIT, CARD);
        }
    }));

    private Samples() {}

    public static RuleText limit(int gallons) {
        return new RuleText(LIMIT.name(), "{\"type\":\"HAZMAT\",\"gallons\":" + gallons + "}");
    }

    public static ClauseText clause(String key, String number, String text, RuleText... rules) {
        int depth = (int) Math.max(0, number.chars().filter(c -> c == '.').count() - 1);
        return new ClauseText(key, number, depth, key, text, "", List.of(rules));
    }

    public static Edition edition(int revision, String effective, String pagesHeld, ClauseText... clauses) {
        return new Edition(
                "G-3",
                revision,
                "Event types",
                LocalDate.parse(effective),
                Instant.parse(effective + "T00:00:00Z"),
                List.of("Chair", "Director"),
                Provenance.SAMPLE,
                pagesHeld,
                List.of(clauses));
    }

    public static Edition edition(ClauseText... clauses) {
        return edition(1, "2025-01-01", "", clauses);
    }
}
