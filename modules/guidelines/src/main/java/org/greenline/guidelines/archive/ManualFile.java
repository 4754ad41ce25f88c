package org.greenline.guidelines.archive;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.drafting.DraftValidator;
import org.greenline.guidelines.storage.ContentHash;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.guidelines.Clause;
import org.greenline.schema.guidelines.Document;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Revision;
import org.greenline.schema.guidelines.Signature;
import org.greenline.schema.guidelines.Step;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Every published revision, with its rules, record and signatures, as one JSON file. */
record ManualFile(String format, List<Entry> revisions) {
    private static final String FORMAT = "greenline-manual/1";

    record Entry(
            String document,
            int revision,
            Masthead masthead,
            Instant approvedAt,
            List<Signature> signatures,
            List<Step> steps,
            List<Clause.Content> clauses) {

        /** A starter edition, which nobody signed here. */
        static Entry of(Edition edition) {
            return new Entry(
                    edition.document(),
                    edition.revision(),
                    EditionMapper.masthead(edition),
                    edition.effectiveAt(),
                    List.of(),
                    List.of(),
                    EditionMapper.content(edition.clauses()));
        }

        static Entry of(Revision published) {
            return new Entry(
                    published.document().number(),
                    published.number(),
                    published.masthead(),
                    Objects.requireNonNull(published.approvedAt()),
                    published.signatures(),
                    published.steps(),
                    published.content());
        }

        Revision revisionOf(Document stored) {
            Revision adopted = new Revision(stored, revision, masthead, clauses, steps);
            adopted.adopt(signatures, approvedAt);
            return adopted;
        }
    }

    static ManualFile of(List<Entry> revisions) {
        return new ManualFile(FORMAT, revisions);
    }

    byte[] write() {
        return DataFormat.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
    }

    /** Refuses a file that is damaged, was altered after signing, or has rules that this installation cannot read. */
    static ManualFile read(byte[] bytes, RuleCatalogue catalogue) {
        ManualFile file;
        try {
            JsonNode tree = DataFormat.JSON.readTree(bytes);
            if (!FORMAT.equals(tree.path("format").asString(""))) {
                throw new BadInput("file", "It is not a manual exported by this version of Greenline.");
            }
            file = DataFormat.bind(tree, ManualFile.class);
        } catch (JacksonException e) {
            throw new BadInput("file", "It is damaged, or no exported manual: " + e.getOriginalMessage());
        }
        if (file.revisions().isEmpty()) {
            throw new BadInput("file", "It holds no revision.");
        }
        Map<String, Integer> counts = new HashMap<>();
        for (Entry entry : file.revisions()) {
            String document = DraftValidator.documentNumber(entry.document());
            try {
                check(entry, counts.merge(document, 1, Integer::sum), catalogue);
            } catch (BadInput e) {
                throw new BadInput(
                        "file", Citation.nameOf(document) + ", revision " + entry.revision() + ": " + e.getMessage());
            }
        }
        return file;
    }

    private static void check(Entry entry, int expected, RuleCatalogue catalogue) {
        if (entry.revision() != expected) {
            throw new BadInput("revision", "Revision " + expected + " should come here.");
        }
        DraftValidator.masthead(entry.masthead());
        DraftValidator.clauses(EditionMapper.clauses(entry.clauses()), catalogue);
        String hash = ContentHash.of(entry.document(), entry.revision(), entry.masthead(), entry.clauses());
        if (entry.signatures().stream()
                .anyMatch(signature -> !signature.contentHash().equals(hash))) {
            throw new BadInput("signatures", "Its content is not what was signed.");
        }
    }
}
