package org.greenline.guidelines.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.greenline.kernel.data.Digests;
import org.greenline.schema.guidelines.Clause;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Revision;
import org.jspecify.annotations.Nullable;

/** The SHA-256 of all that an approver signs. Stored signatures depend on it, so what goes in must never change. */
public final class ContentHash {
    private final MessageDigest digest = Digests.sha256();

    private ContentHash() {}

    public static String of(Revision revision) {
        return of(revision.document().number(), revision.number(), revision.masthead(), revision.content());
    }

    /** Of several drafts that are signed as one; of a single draft, its own. */
    public static String ofAll(List<Revision> drafts) {
        if (drafts.size() == 1) {
            return of(drafts.get(0));
        }
        ContentHash hash = new ContentHash();
        drafts.forEach(draft -> hash.add(of(draft)));
        return HexFormat.of().formatHex(hash.digest.digest());
    }

    public static String of(String document, int revision, Masthead masthead, List<Clause.Content> clauses) {
        ContentHash hash = new ContentHash();
        hash.add(document, revision, masthead.title(), masthead.dated(), masthead.approvals());
        hash.add(masthead.provenance().name(), masthead.pagesHeld(), masthead.summary(), masthead.effectiveAt());
        for (Clause.Content clause : clauses) {
            hash.add(clause.key(), clause.number(), clause.depth(), clause.heading(), clause.wording(), clause.note());
            hash.add(clause.rules().size());
            clause.rules().forEach(rule -> hash.add(rule.kind(), rule.content()));
        }
        return HexFormat.of().formatHex(hash.digest.digest());
    }

    /** Each part goes in with its length, so that words cannot pass from one part to the next unnoticed. */
    private void add(@Nullable Object... parts) {
        for (Object part : parts) {
            byte[] bytes = part == null ? new byte[0] : part.toString().getBytes(UTF_8);
            digest.update(
                    ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
            digest.update(bytes);
        }
    }
}
