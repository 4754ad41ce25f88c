package org.greenline.incidents.cards;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.kernel.BadInput;
import org.greenline.resources.UnitView;
import org.greenline.resources.rules.FirescopeTypeList;
import org.greenline.resources.rules.UnitKindList;
import org.greenline.schema.resources.Care;
import org.jspecify.annotations.Nullable;

/** One line of a run card or of a request. */
public record Need(
        @Help("How many units of this kind.") int count,

        @Picks(UnitKindList.class) @Help("The kind of unit.")
        String kind,

        @Picks(FirescopeTypeList.class)
        @Help("The FIRESCOPE type that goes when several units are equally close.")
        @Nullable
        Integer preferredType,

        @Picks(FirescopeTypeList.class)
        @Help("The FIRESCOPE type that the units must have. No other type is sent.")
        @Nullable
        Integer requiredType,

        @Help("The level of care that an ambulance must give.") @Nullable
        RequiredCare care) {

    public static final int MOST = 200;

    /** Which line gets a medic that several could use: first one that has no unit at all and requires it. */
    static final Comparator<Need> BY_CLAIM_ON_ADVANCED_CARE = Comparator.comparing(
                    (Need need) -> !need.requiresAdvancedCare())
            .thenComparing(need -> need.care() == RequiredCare.ADVANCED_ONLY);

    public Need {
        if (count < 1 || count > MOST) {
            throw new BadInput("count", "Ask for 1 to " + MOST + " units of a kind, not " + count + ".");
        }
    }

    public Need(int count, String kind, @Nullable Integer preferredType, @Nullable Integer requiredType) {
        this(count, kind, preferredType, requiredType, null);
    }

    public Need(int count, String kind, @Nullable Integer preferredType) {
        this(count, kind, preferredType, null);
    }

    /** One unit that could take this one's place: of its kind and type, and of no lesser level of care. */
    public static Need like(UnitView unit) {
        RequiredCare care = unit.care() == null
                ? null
                : unit.gives(Care.ADVANCED) ? RequiredCare.ADVANCED_ONLY : RequiredCare.BASIC;
        return new Need(1, unit.kind(), null, unit.type(), care);
    }

    public boolean metBy(UnitView unit) {
        return hasKindAndTypeOf(unit) && (care == null || unit.gives(care.level()));
    }

    /** Whether the unit falls short only in its level of care, and may go for want of a better one. */
    boolean takesAsStandIn(UnitView unit) {
        return care == RequiredCare.ADVANCED && hasKindAndTypeOf(unit) && !metBy(unit);
    }

    boolean requiresAdvancedCare() {
        return care != null && care.level() == Care.ADVANCED;
    }

    /** What the units must be, given their kind's name: "Type 3 engine", "ALS ambulance". */
    String nameOfUnits(String kindName) {
        return (requiredType == null ? "" : "Type " + requiredType + " ")
                + (requiresAdvancedCare() ? Care.ADVANCED.label() + " " : "")
                + kindName;
    }

    public String inWords() {
        // "Engine" is not the code ENGINE, so it must not read the same.
        boolean isCode = kind.matches("[A-Z0-9_-]+");
        return inWords(isCode ? kind.toLowerCase(Locale.ROOT).replace('_', ' ') : "“" + kind + "”");
    }

    public String inWords(String kindName) {
        return count + " × " + nameOfUnits(kindName)
                + (preferredType == null ? "" : " (Type " + preferredType + " preferred)")
                + (care == RequiredCare.BASIC ? " (" + Care.BASIC.label() + " is enough)" : "")
                + (care == RequiredCare.ADVANCED_ONLY ? " (no " + Care.BASIC.label() + " instead)" : "");
    }

    public static String inWords(List<Need> needs) {
        return String.join(", ", needs.stream().map(need -> need.inWords()).toList());
    }

    /**
     * What is left once these units count, with like needs joined. A unit counts first where its type or its level of
     * care is required. One that only stands in leaves its place owed, but to no second stand-in.
     */
    public static List<Need> less(List<Need> needs, Collection<UnitView> units) {
        List<Need> left = new ArrayList<>();
        needs.forEach(need -> join(left, need));
        List<UnitView> spare = new ArrayList<>();
        for (UnitView unit : units) {
            left.stream()
                    .filter(need -> need.metBy(unit))
                    .min(Comparator.comparing((Need need) -> need.requiredType() == null)
                            .thenComparing(BY_CLAIM_ON_ADVANCED_CARE))
                    .ifPresentOrElse(need -> takeOne(left, need), () -> spare.add(unit));
        }
        for (UnitView unit : spare) {
            Optional<Need> place =
                    left.stream().filter(need -> need.takesAsStandIn(unit)).findFirst();
            place.ifPresent(need -> {
                takeOne(left, need);
                join(left, new Need(1, need.kind, need.preferredType, need.requiredType, RequiredCare.ADVANCED_ONLY));
            });
        }
        return List.copyOf(left);
    }

    private static void join(List<Need> lines, Need need) {
        for (int at = 0; at < lines.size(); at++) {
            Need line = lines.get(at);
            if (line.isLike(need)) {
                lines.set(at, line.withCount(line.count + need.count));
                return;
            }
        }
        lines.add(need);
    }

    private static void takeOne(List<Need> lines, Need line) {
        if (line.count == 1) {
            lines.remove(line);
        } else {
            lines.set(lines.indexOf(line), line.withCount(line.count - 1));
        }
    }

    private boolean hasKindAndTypeOf(UnitView unit) {
        return unit.kind().equals(kind) && (requiredType == null || requiredType.equals(unit.type()));
    }

    private boolean isLike(Need other) {
        return kind.equals(other.kind) && Objects.equals(requiredType, other.requiredType) && care == other.care;
    }

    public Need withCount(int other) {
        return new Need(other, kind, preferredType, requiredType, care);
    }
}
