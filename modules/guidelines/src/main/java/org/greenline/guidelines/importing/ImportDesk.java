package org.greenline.guidelines.importing;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.drafting.DraftValidator;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.importing.outline.Outline;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Roles;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * The service that imports a PDF, Word or text document, for admins. An import only ever makes a draft, which is
 * approved like any other.
 */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class ImportDesk {
    private static final int MOST_NAMED = 40;
    private static final int LONGEST_FILE_NAME = 120;

    @Inject
    ManualShelf shelf;

    @Inject
    DraftingDesk desk;

    @Inject
    ProofRoom proofs;

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Outline preview(byte[] file) {
        return Outline.of(file);
    }

    /** Matches the proposal with the newest published revision of the document, if the manual has it. */
    public void match(Proposal proposal, String document, @Nullable LocalDate date) {
        List<Edition> editions = shelf.history().editionsOf(document.strip());
        if (editions.isEmpty()) {
            proposal.layOver(document.strip(), 0, List.of(), Set.of(), false);
        } else {
            Edition base = editions.get(0);
            proposal.layOver(
                    base.document(),
                    base.revision(),
                    base.clauses(),
                    codes(base),
                    base.date().equals(date));
        }
    }

    /** Returns the draft's id. The document's wording is marked as official. */
    public long save(Proposal proposal, String title, @Nullable LocalDate date, String approvals, String fileName) {
        String document = DraftValidator.documentNumber(proposal.document());
        List<Edition> editions = shelf.history().editionsOf(document);
        if (proposal.revision() != (editions.isEmpty() ? 0 : editions.get(0).revision())) {
            throw new Conflict("A newer revision was approved while you were checking this. Match the clauses again.");
        }
        if (proposal.clauses().isEmpty()) {
            throw new BadInput("", "There is no clause to save.");
        }
        String source =
                fileName.length() > LONGEST_FILE_NAME ? fileName.substring(0, LONGEST_FILE_NAME) + "…" : fileName;
        long id = editions.isEmpty()
                ? desk.startDocument(document, title, approvals)
                : desk.start(document, proposal.revision());
        desk.saveMasthead(
                id,
                proofs.draft(id).masthead(),
                new Masthead(title, date, approvals, Provenance.OFFICIAL, "", summary(proposal, source), null));
        Set<String> used = editions.stream()
                .flatMap(edition -> edition.clauses().stream())
                .map(ClauseText::key)
                .collect(toSet());
        desk.replaceClauses(id, proposal.draft(used), source);
        return id;
    }

    /** A clause that defines an event type has its code as its key, and is headed by it. */
    private static Set<String> codes(Edition edition) {
        return edition.clauses().stream()
                .filter(clause -> ClauseMatcher.codeOf(clause.heading()).equals(clause.key()))
                .map(ClauseText::key)
                .collect(toSet());
    }

    private static String summary(Proposal proposal, String source) {
        List<String> reworded = proposal.clauses().stream()
                .filter(clause -> proposal.isReworded(clause)
                        && proposal.former(clause)
                                .filter(old -> !old.rules().isEmpty())
                                .isPresent())
                .map(ProposedClause::number)
                .toList();
        String named = reworded.stream().limit(MOST_NAMED).collect(joining(", "))
                + (reworded.size() > MOST_NAMED ? " and " + (reworded.size() - MOST_NAMED) + " more" : "");
        return "Imported from " + source + "."
                + (reworded.isEmpty() ? "" : " New wording over unchanged rules: " + named + ".");
    }
}
