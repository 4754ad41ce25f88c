package org.greenline.incidents.cards;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.greenline.kernel.BadInput;
import org.greenline.resources.UnitView;
import org.jspecify.annotations.Nullable;

/**
 * One line of a run card or of a request.
 *
 * @param preferredType the FIRESCOPE type that goes when several units are equally close, as at one station
 * @param requiredType the FIRESCOPE type that the units must have
 */
public record Need(
        int count,
        String kind,
        @Nullable Integer preferredType,
        @Nullable Integer requiredType) {

    public static final int MOST = 200;

    public Need {
        if (count < 1 || count > MOST) {
            throw new BadInput("count", "Ask for 1 to " + MOST + " units of a kind, not " + count + ".");
        }
    }

    public Need(int count, String kind, @Nullable Integer preferredType) {
        this(count, kind, preferredType, null);
    }

    public boolean metBy(UnitView unit) {
        return unit.kind().equals(kind) && (requiredType == null || requiredType.equals(unit.type()));
    }

    public String inWords() {
        return count + " × " + (requiredType == null ? "" : "Type " + requiredType + " ")
                + kind.toLowerCase(Locale.ROOT).replace('_', ' ')
                + (preferredType == null ? "" : " (Type " + preferredType + " preferred)");
    }

    /** What is left once these units count, with like needs joined. A unit counts first where its type is required. */
    public static List<Need> less(List<Need> needs, Collection<UnitView> units) {
        List<Need> lines = new ArrayList<>();
        List<Integer> counts = new ArrayList<>();
        for (Need need : needs) {
            int line = 0;
            while (line < lines.size() && !lines.get(line).isLike(need)) {
                line++;
            }
            if (line == lines.size()) {
                lines.add(need);
                counts.add(0);
            }
            counts.set(line, counts.get(line) + need.count());
        }
        for (UnitView unit : units) {
            IntStream.range(0, lines.size())
                    .filter(line -> counts.get(line) > 0 && lines.get(line).metBy(unit))
                    .boxed()
                    .min(Comparator.comparing(line -> lines.get(line).requiredType() == null))
                    .ifPresent(line -> counts.set(line, counts.get(line) - 1));
        }
        return IntStream.range(0, lines.size())
                .filter(line -> counts.get(line) > 0)
                .mapToObj(line -> lines.get(line).withCount(counts.get(line)))
                .toList();
    }

    private boolean isLike(Need other) {
        return kind.equals(other.kind) && Objects.equals(requiredType, other.requiredType);
    }

    private Need withCount(int other) {
        return new Need(other, kind, preferredType, requiredType);
    }

    public static String inWords(List<Need> needs) {
        return String.join(", ", needs.stream().map(need -> need.inWords()).toList());
    }
}
