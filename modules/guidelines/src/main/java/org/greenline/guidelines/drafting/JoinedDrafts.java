package org.greenline.guidelines.drafting;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.greenline.guidelines.storage.ContentHash;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.schema.guidelines.Revision;

/**
 * The drafts of one change, most often a single one. They go to review together, an edit to one voids the signatures on
 * all, and none is approved until each has all its signatures. So they take effect at the same instant.
 */
record JoinedDrafts(List<Revision> drafts) {

    /** Of all that an approver is shown. Each stored signature has the hash of its own document alone. */
    String hash() {
        return ContentHash.ofAll(drafts);
    }

    List<String> awaited() {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return drafts.stream()
                .flatMap(draft -> draft.unsignedTitles().stream())
                .filter(seen::add)
                .toList();
    }

    boolean isAuthor(String name) {
        return drafts.stream().anyMatch(draft -> draft.isAuthor(name));
    }

    /** In the centre's words: "G-3 and RC". */
    String name() {
        return drafts.stream()
                .map(draft -> Citation.nameOf(draft.document().number()))
                .collect(joining(" and "));
    }

    void submit(String by, Instant at) {
        drafts.forEach(draft -> draft.submit(by, at));
    }

    void sendBack(String by, Instant at, String comments) {
        drafts.forEach(draft -> draft.sendBack(by, at, comments));
    }

    void backToDraft(String by, Instant at) {
        drafts.forEach(draft -> draft.backToDraft(by, at));
    }

    /** Signs each draft that needs the title held. */
    void sign(String held, String by, Instant now) {
        drafts.forEach(draft -> draft.requireSigner(by));
        List<Revision> awaiting = drafts.stream()
                .filter(draft -> draft.unsignedTitles().stream().anyMatch(held::equalsIgnoreCase))
                .toList();
        if (awaiting.isEmpty()) {
            throw new Conflict("This revision awaits the " + String.join(" and the ", awaited()) + ". Your account has "
                    + (held.isEmpty() ? "no title." : "the title " + held + "."));
        }
        awaiting.forEach(draft -> draft.sign(held, by, ContentHash.of(draft), now));
        if (awaited().isEmpty()) {
            drafts.forEach(draft -> draft.approve(now));
        }
    }
}
