package org.greenline.guidelines.importing;

import static java.util.stream.Collectors.toSet;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.comparison.Mark;
import org.greenline.guidelines.comparison.Wording;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.guidelines.drafting.DraftValidator;
import org.greenline.guidelines.importing.ProposedClause.Basis;
import org.greenline.guidelines.importing.outline.FoundClause;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of an imported document between the upload and the draft. Each is new, or takes over the identity, note
 * and rules of an existing one. The admin corrects them here; nothing is stored.
 */
public final class Proposal implements Serializable {
    static final String KEPT = "Not in the imported edition: kept from the revision before it.";

    private static final long serialVersionUID = 1L;
    private static final String PARAGRAPH = "\n\n";

    private final List<ProposedClause> clauses = new ArrayList<>();
    private final Map<String, ClauseText> existing = new LinkedHashMap<>();
    private final Map<String, Boolean> keeping = new HashMap<>();
    private String document = "";
    private int revision;

    /** A clause under a plain heading is given a number in square brackets, since it must have one to be cited. */
    public Proposal(List<FoundClause> found) {
        int unnumbered = 0;
        for (FoundClause clause : found) {
            String number = clause.number().isEmpty() ? "[" + ++unnumbered + "]" : clause.number();
            clauses.add(new ProposedClause(
                    number,
                    Math.min(clause.depth(), DraftValidator.DEEPEST),
                    clause.heading(),
                    clause.text(),
                    clause.doubt(),
                    "",
                    Basis.NONE));
        }
    }

    /** @param baseRevision 0, with no clauses, for a document that the manual does not have */
    void layOver(
            String baseDocument,
            int baseRevision,
            List<ClauseText> baseClauses,
            Set<String> codes,
            boolean sameEdition) {
        document = baseDocument;
        revision = baseRevision;
        existing.clear();
        keeping.clear();
        baseClauses.forEach(clause -> existing.put(clause.key(), clause));
        List<ProposedClause> matched = new ClauseMatcher(baseClauses, codes, sameEdition).match(clauses);
        clauses.clear();
        clauses.addAll(matched);
    }

    public String document() {
        return document;
    }

    /** The revision that it was matched with; 0 for a new document. */
    public int revision() {
        return revision;
    }

    public List<ProposedClause> clauses() {
        return List.copyOf(clauses);
    }

    public List<ClauseText> existing() {
        return List.copyOf(existing.values());
    }

    public Optional<ClauseText> former(ProposedClause clause) {
        return Optional.ofNullable(existing.get(clause.key()));
    }

    /** For a page, which cannot open an Optional. */
    public @Nullable ClauseText formerOrNull(ProposedClause clause) {
        return existing.get(clause.key());
    }

    /** If so, someone must check that its rules still say what it says. */
    public boolean isReworded(ProposedClause clause) {
        return former(clause)
                .filter(old -> !flat(old.heading() + PARAGRAPH + old.text()).equals(flat(clause.wording())))
                .isPresent();
    }

    /** The existing clauses that nothing in the file matches. */
    public List<ClauseText> missing() {
        Set<String> matched = clauses.stream().map(ProposedClause::key).collect(toSet());
        return existing.values().stream()
                .filter(clause -> !matched.contains(clause.key()))
                .toList();
    }

    /** No rule is dropped unless the admin says so. */
    public boolean keeps(ClauseText missing) {
        return keeping.getOrDefault(missing.key(), !missing.rules().isEmpty());
    }

    public void keep(String key, boolean keep) {
        keeping.put(key, keep);
    }

    /** Choosing an existing clause takes it from whichever had it. */
    public void correct(int place, String number, int depth, String heading, String text, String key) {
        ProposedClause before = clauses.get(place);
        if (depth < 0 || depth > DraftValidator.DEEPEST) {
            throw new BadInput("depth", "An outline has at most " + (DraftValidator.DEEPEST + 1) + " levels.");
        }
        if (!key.isEmpty() && !existing.containsKey(key)) {
            throw new BadInput("key", "The document has no such clause.");
        }
        ProposedClause corrected = new ProposedClause(
                TypedText.required("clauseNumber", "Number", number, 40),
                depth,
                TypedText.line("heading", "Heading", heading, 300),
                TypedText.lines("text", "The wording", text, 100_000),
                "",
                before.key(),
                before.basis());
        if (!key.equals(before.key())) {
            clauses.replaceAll(other -> other.key().equals(key) ? other.matched("", Basis.NONE) : other);
            corrected = corrected.matched(key, Basis.CHOICE);
        }
        clauses.set(place, corrected);
    }

    /** For what was taken for a clause and is only more text of the one above. */
    public void joinUp(int place) {
        if (place == 0) {
            throw new BadInput("", "The first clause has none above it.");
        }
        ProposedClause lower = clauses.remove(place);
        ProposedClause upper = clauses.get(place - 1);
        String number = lower.number().startsWith("[") ? "" : lower.number() + " ";
        clauses.set(place - 1, upper.worded((upper.text() + PARAGRAPH + number + lower.wording()).strip()));
    }

    /** Makes a clause of the text from a line of three dashes on. */
    public void split(int place) {
        ProposedClause whole = clauses.get(place);
        String[] parts = whole.text().split("(?m)^ *--- *$", 2);
        if (parts.length < 2) {
            throw new BadInput("text", "Type --- on a line of its own where the new clause begins.");
        }
        clauses.set(place, whole.worded(parts[0].strip()));
        clauses.add(
                place + 1,
                new ProposedClause(whole.number() + "a", whole.depth(), "", parts[1].strip(), "", "", Basis.NONE));
    }

    public void remove(int place) {
        clauses.remove(place);
    }

    /** @param used every key that the document has ever had */
    List<ClauseText> draft(Set<String> used) {
        Set<String> taken = new HashSet<>(used);
        List<ClauseText> drafted = new ArrayList<>();
        for (ProposedClause clause : clauses) {
            Optional<ClauseText> old = former(clause);
            String key = old.isPresent() ? clause.key() : DraftClauses.newKey(nameOf(clause), taken);
            taken.add(key);
            drafted.add(new ClauseText(
                    key,
                    clause.number(),
                    clause.depth(),
                    clause.heading(),
                    clause.text(),
                    noting(old.map(ClauseText::note).orElse(""), clause.doubt()),
                    old.map(ClauseText::rules).orElse(List.of())));
        }
        DraftClauses outline = new DraftClauses(drafted);
        DraftClauses earlier = new DraftClauses(existing());
        for (ClauseText old : missing()) {
            if (keeps(old)) {
                outline = outline.restoring(old.key(), earlier)
                        .with(new ClauseText(
                                old.key(),
                                old.number(),
                                old.depth(),
                                old.heading(),
                                old.text(),
                                noting(old.note(), KEPT),
                                old.rules()));
            }
        }
        return outline.clauses();
    }

    private static String nameOf(ProposedClause clause) {
        return clause.heading().isEmpty()
                ? "CLAUSE " + clause.number()
                : Optional.of(ClauseMatcher.codeOf(clause.wording()))
                        .filter(code -> !code.isEmpty())
                        .orElse(clause.heading());
    }

    private static String noting(String note, String addition) {
        return note.contains(addition) ? note : (note + PARAGRAPH + addition).strip();
    }

    private static String flat(String wording) {
        return Wording.of(wording).words(Mark.KEPT);
    }
}
