package org.greenline.guidelines.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.importing.ProposedClause.Basis;

/** Finds which existing clause each imported one is: by its event code, and then by likeness. Each is used once. */
final class ClauseMatcher {
    private static final Pattern CODE =
            Pattern.compile("\\(?([\\p{Alnum}][\\p{Alnum} /-]{0,30}?) ?(?:[():\\n]| [-–—] |$)");
    private static final double ALIKE = 0.4;
    private static final double SAME_NUMBER = 0.25;
    private static final double SAME_HEADING = 0.3;
    private static final double SAME_CODE = 10;
    private static final int RIVALS = 20;

    private record Pair(int imported, int existing, double score) {}

    private final List<ClauseText> existing;
    private final Set<String> codes;
    private final double sameNumber;

    /**
     * @param codes the keys that are event codes
     * @param sameEdition whether the two are wordings of one edition, in which case their numbers agree however little
     *     their words do
     */
    ClauseMatcher(List<ClauseText> existing, Set<String> codes, boolean sameEdition) {
        this.existing = existing;
        this.codes = codes;
        sameNumber = sameEdition ? ALIKE + SAME_NUMBER : SAME_NUMBER;
    }

    List<ProposedClause> match(List<ProposedClause> imported) {
        TextSimilarity similarity = new TextSimilarity(existing.stream()
                .map(clause -> clause.heading() + "\n" + clause.text())
                .toList());
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < imported.size(); i++) {
            pairs.addAll(
                    candidates(i, imported.get(i), similarity.to(imported.get(i).wording())));
        }
        pairs.sort(Comparator.comparingDouble(Pair::score)
                .reversed()
                .thenComparingInt(pair -> Math.abs(pair.imported() - pair.existing())));

        List<ProposedClause> matched = new ArrayList<>(
                imported.stream().map(clause -> clause.matched("", Basis.NONE)).toList());
        Set<Integer> used = new HashSet<>();
        for (Pair pair : pairs) {
            ProposedClause clause = matched.get(pair.imported());
            if (clause.key().isEmpty() && used.add(pair.existing())) {
                matched.set(
                        pair.imported(),
                        clause.matched(
                                existing.get(pair.existing()).key(),
                                pair.score() >= SAME_CODE ? Basis.CODE : Basis.LIKENESS));
            }
        }
        return matched;
    }

    /** What the clause opens with, such as "STRUC (structure fire)"; empty if that is no code. */
    static String codeOf(String wording) {
        Matcher code = CODE.matcher(wording);
        return code.lookingAt() ? code.group(1).toUpperCase(Locale.ROOT) : "";
    }

    private List<Pair> candidates(int i, ProposedClause clause, double[] likeness) {
        String code = codeOf(clause.wording());
        // A new event type is not its look-alike, though an old type may have been given a new code.
        boolean coded =
                !code.isEmpty() && !code.contains(" ") && clause.wording().startsWith(code);
        return IntStream.range(0, existing.size())
                .mapToObj(e -> {
                    ClauseText old = existing.get(e);
                    if (codes.contains(old.key()) && old.key().equals(code)) {
                        return new Pair(i, e, SAME_CODE + likeness[e]);
                    }
                    return new Pair(
                            i,
                            e,
                            coded && codes.contains(old.key())
                                    ? likeness[e] - SAME_HEADING
                                    : likeness[e] + agreement(clause, old));
                })
                .filter(pair -> pair.score() >= ALIKE)
                .sorted(Comparator.comparingDouble(Pair::score).reversed())
                .limit(RIVALS)
                .toList();
    }

    private double agreement(ProposedClause clause, ClauseText old) {
        boolean headed = !old.heading().isEmpty() && old.heading().equalsIgnoreCase(clause.heading());
        return (old.number().equals(clause.number()) ? sameNumber : 0) + (headed ? SAME_HEADING : 0);
    }
}
