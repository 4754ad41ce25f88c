package org.greenline.guidelines.drafting;

import java.util.List;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.comparison.Detail;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * A draft with all that it changes and all that is amiss in its change, read in one go, so that the hash is of what is shown.
 *
 * @param documents what each draft of the change does, this one among them
 * @param hash what a signature on the whole change is for
 * @param awaited the titles that have yet to sign any of its drafts
 */
public record Review(
        Draft draft,
        List<DocumentChanges> documents,
        List<Finding> findings,
        ExampleChanges examples,
        String hash,
        List<String> awaited) {

    /** One draft's changes. It is {@code behind} while a revision that takes effect before it has yet to be carried in. */
    public record DocumentChanges(
            Draft draft, List<Detail> details, List<MarkedClause> clauses, List<OpenClash> clashes, boolean behind) {}

    public DocumentChanges own() {
        return documents.stream()
                .filter(it -> it.draft().id() == draft.id())
                .findFirst()
                .orElseThrow();
    }

    /** The drafts that are joined to this one. */
    public List<Draft> joined() {
        return documents.stream()
                .map(DocumentChanges::draft)
                .filter(it -> it.id() != draft.id())
                .toList();
    }

    public List<Detail> details() {
        return own().details();
    }

    public List<MarkedClause> clauses() {
        return own().clauses();
    }

    public String name() {
        return documents.size() == 1 ? draft.name() : "a change to " + documents.size() + " documents";
    }

    /** The draft of this change that has the finding's clause; null if none has. */
    public @Nullable Draft draftWith(Finding finding) {
        Citation where = finding.citation();
        return documents.stream()
                .map(DocumentChanges::draft)
                .filter(it -> where != null
                        && it.edition().document().equals(where.document())
                        && it.edition().clause(where.key()).isPresent())
                .findFirst()
                .orElse(null);
    }

    /** The keys of the draft's clauses whose wording may no longer agree with their rules. */
    public List<String> mayDisagree(Draft one) {
        return findings.stream()
                .filter(finding -> finding.message().equals(WordingCheck.MAY_DISAGREE))
                .flatMap(finding -> finding.clauses().stream())
                .filter(clause -> clause.document().equals(one.edition().document()))
                .map(Citation::key)
                .toList();
    }

    public boolean signedBy(String username) {
        return documents.stream()
                .flatMap(it -> it.draft().signatures().stream())
                .anyMatch(it -> it.signedBy().equals(username));
    }

    public boolean faulty() {
        return findings.stream().anyMatch(Finding::blocking);
    }
}
