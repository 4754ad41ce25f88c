package org.greenline.guidelines.drafting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.greenline.guidelines.ClauseText;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;

/** A draft's clauses in order. A clause moves together with the deeper ones that follow it. Immutable. */
public record DraftClauses(List<ClauseText> clauses) {
    private static final int KEY_STEM = 40;

    public DraftClauses {
        clauses = List.copyOf(clauses);
    }

    /** A key made from a name, unlike all of those taken. */
    public static String newKey(String name, Collection<String> taken) {
        String stem =
                name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "-").replaceAll("^-|-$", "");
        stem = stem.isEmpty() ? "CLAUSE" : stem.substring(0, Math.min(stem.length(), KEY_STEM));
        String key = stem;
        for (int n = 2; taken.contains(key); n++) {
            key = stem + "-" + n;
        }
        return key;
    }

    public Optional<ClauseText> find(String key) {
        return clauses.stream().filter(clause -> clause.key().equals(key)).findFirst();
    }

    public ClauseText get(String key) {
        return find(key)
                .orElseThrow(() -> new Conflict("That clause is no longer in the draft: someone has retired it."));
    }

    /** Puts the clause in the place of the one with its key, or else at the end. */
    public DraftClauses with(ClauseText clause) {
        List<ClauseText> changed = new ArrayList<>(clauses);
        if (find(clause.key()).isPresent()) {
            changed.set(place(clause.key()), clause);
        } else {
            changed.add(clause);
        }
        return new DraftClauses(changed);
    }

    /** Retires that clause alone; any below it stay. */
    public DraftClauses without(String key) {
        List<ClauseText> changed = new ArrayList<>(clauses);
        changed.remove(place(key));
        return new DraftClauses(changed);
    }

    /** Puts the clause after the one with that key; with an empty key, at the top. */
    public DraftClauses inserting(ClauseText clause, String after) {
        return inserting(List.of(clause), after);
    }

    public DraftClauses moving(String key, String after) {
        int start = place(key);
        List<ClauseText> branch =
                clauses.subList(start, endOf(start, clauses.get(start).depth()));
        if (branch.stream().anyMatch(clause -> clause.key().equals(after))) {
            throw new BadInput("after", "A clause cannot follow itself, or one of its subclauses.");
        }
        List<ClauseText> rest = new ArrayList<>(clauses);
        rest.removeAll(branch);
        return new DraftClauses(rest).inserting(branch, after);
    }

    /** Brings back a clause of an earlier outline, after the nearest clause that stood before it there. */
    public DraftClauses restoring(String key, DraftClauses earlier) {
        if (find(key).isPresent()) {
            throw new Conflict("That clause is in the draft already.");
        }
        int place = 0;
        for (ClauseText before : earlier.clauses.subList(0, earlier.place(key))) {
            place = find(before.key()).isPresent() ? place(before.key()) + 1 : place;
        }
        List<ClauseText> changed = new ArrayList<>(clauses);
        changed.add(place, earlier.get(key));
        return new DraftClauses(changed);
    }

    /** Puts the clause in the place of the one with its key, or else where an earlier outline had it, or else at the end. */
    public DraftClauses placing(ClauseText clause, DraftClauses earlier) {
        boolean retired =
                find(clause.key()).isEmpty() && earlier.find(clause.key()).isPresent();
        return (retired ? restoring(clause.key(), earlier) : this).with(clause);
    }

    /**
     * Numbers the clauses in order, by their depth. When the first is numbered like 18.0 or 18.1, all begin with 18,
     * and an opening 18.0 stays so.
     */
    public DraftClauses renumbered() {
        String first = clauses.isEmpty() ? "" : clauses.get(0).number();
        String prefix = first.matches("[^.]+\\.\\d+") ? first.substring(0, first.indexOf('.') + 1) : "";
        List<Integer> counts = new ArrayList<>(List.of(!prefix.isEmpty() && first.endsWith(".0") ? -1 : 0));
        List<ClauseText> changed = new ArrayList<>();
        for (ClauseText clause : clauses) {
            int depth = changed.isEmpty() ? 0 : Math.min(clause.depth(), counts.size());
            counts.addAll(Collections.nCopies(Math.max(0, depth + 1 - counts.size()), 0));
            counts.subList(depth + 1, counts.size()).clear();
            counts.set(depth, counts.get(depth) + 1);
            String number = counts.stream().map(String::valueOf).collect(Collectors.joining(".", prefix, ""));
            changed.add(new ClauseText(
                    clause.key(), number, depth, clause.heading(), clause.text(), clause.note(), clause.rules()));
        }
        return new DraftClauses(changed);
    }

    /** The number for a new clause at the end, on the top level: one more than the last there. */
    public String nextNumber() {
        String last = clauses.stream()
                .filter(clause -> clause.depth() == 0)
                .map(ClauseText::number)
                .reduce("0", (earlier, later) -> later);
        Matcher count = Pattern.compile("\\d{1,6}$").matcher(last);
        return count.find() ? last.substring(0, count.start()) + (Integer.parseInt(count.group()) + 1) : last + ".1";
    }

    /** Goes past whatever is deeper than the newcomer, so that no clause is parted from its parent. */
    private DraftClauses inserting(List<ClauseText> branch, String after) {
        List<ClauseText> changed = new ArrayList<>(clauses);
        changed.addAll(after.isEmpty() ? 0 : endOf(place(after), branch.get(0).depth()), branch);
        return new DraftClauses(changed);
    }

    private int endOf(int start, int depth) {
        int end = start + 1;
        while (end < clauses.size() && clauses.get(end).depth() > depth) {
            end++;
        }
        return end;
    }

    private int place(String key) {
        return clauses.indexOf(get(key));
    }
}
