package org.greenline.guidelines.printing;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.schema.guidelines.Signature;

/**
 * A revision as it is to be printed.
 *
 * @param standing where it stands, in words
 * @param comparedWith the revision that the marks in the clauses are measured from; 0 for none
 */
public record Printout(
        Edition edition,
        boolean approved,
        String standing,
        List<Signature> signatures,
        int comparedWith,
        List<MarkedClause> clauses,
        ZoneId zone) {

    public String fileName() {
        return (edition.name() + " revision " + edition.revision() + (approved ? "" : " draft"))
                        .replaceAll("[^A-Za-z0-9.]+", "-")
                + ".pdf";
    }

    /** Without {@code allRules}, the rules that the reader folds away are only counted, unless their clause has no wording. */
    public byte[] pdf(boolean allRules) {
        return PdfRenderer.render(this, allRules);
    }

    /** What stands above an approver's title. */
    String signing(String title) {
        return signatures.stream()
                .filter(signature -> signature.title().equals(title))
                .map(signature ->
                        "Signed by " + signature.signedBy() + ", " + LocalDate.ofInstant(signature.signedAt(), zone))
                .findFirst()
                .orElse(approved ? "No signature on file" : "Not signed");
    }
}
