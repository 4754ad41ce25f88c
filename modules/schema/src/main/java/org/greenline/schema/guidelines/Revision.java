package org.greenline.schema.guidelines;

import static java.util.stream.Collectors.toMap;

import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.kernel.Conflict;
import org.greenline.schema.database.NumberedRow;
import org.greenline.schema.guidelines.Step.Act;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

/**
 * One version of a document. Admins write it as a draft and send it for review. An approver may return it, and any
 * edit returns it too; either way its signatures are void. With a signature under each of its titles, from different
 * people who did not write it, it is approved, together with any drafts that are joined to it. From then on nothing
 * changes it.
 */
@Entity
@Audited
public class Revision extends NumberedRow {
    @ManyToOne(optional = false)
    private Document document;

    private int number;

    @Enumerated(EnumType.STRING)
    private Stage stage = Stage.DRAFT;

    @Embedded
    private Masthead masthead;

    private @Nullable Instant approvedAt;

    @OneToMany(mappedBy = "revision", cascade = CascadeType.ALL, orphanRemoval = true)
    @NotAudited
    private List<Clause> clauses = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "revision_step", joinColumns = @JoinColumn(name = "revision_id"))
    @OrderColumn(name = "place")
    @NotAudited
    private List<Step> steps = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "revision_signature", joinColumns = @JoinColumn(name = "revision_id"))
    @OrderColumn(name = "place")
    private List<Signature> signatures = new ArrayList<>();

    @NotAudited
    private @Nullable Long joinedUnder;

    @NotAudited
    private int basedOn;

    @ElementCollection
    @CollectionTable(name = "revision_clash", joinColumns = @JoinColumn(name = "revision_id"))
    @OrderColumn(name = "place")
    @NotAudited
    private List<Clash> clashes = new ArrayList<>();

    protected Revision() {}

    /** A draft, whose record begins with these steps. */
    public Revision(Document document, int number, Masthead masthead, List<Clause.Content> content, List<Step> steps) {
        this.document = document;
        this.number = number;
        this.masthead = masthead;
        this.steps.addAll(steps);
        arrange(content);
    }

    /** Takes in a revision that was approved before this installation existed. */
    public void adopt(List<Signature> signedElsewhere, Instant approvedAt) {
        if (id() != 0) {
            throw new IllegalStateException("A stored revision is approved only by signing it");
        }
        signatures.addAll(signedElsewhere);
        this.approvedAt = approvedAt;
        stage = Stage.APPROVED;
    }

    /** An edit that changes nothing is no edit: it voids no signature and makes no author. Returns whether it was one. */
    public boolean edit(Masthead newMasthead, List<Clause.Content> content, String by, Instant at, String what) {
        requireUnpublished();
        if (newMasthead.equals(masthead) && content.equals(content())) {
            return false;
        }
        masthead = newMasthead;
        arrange(content);
        recordEdit(by, at, what);
        return true;
    }

    /** For what changes the meaning of a signature, even though the content stays as it is. */
    public void recordEdit(String by, Instant at, String what) {
        requireUnpublished();
        steps.add(new Step(Act.EDITED, by, at, what));
        backToDraft(by, at);
    }

    /** Drafts with the same number are one change; with none, it stands alone. */
    public void joinUnder(@Nullable Long change) {
        requireUnpublished();
        joinedUnder = change;
    }

    /** Notes that the draft has taken account of the published revision with this number. */
    public void baseOn(int published) {
        basedOn = published;
    }

    public void addClash(Clash clash) {
        clashes.add(clash);
    }

    public void settle(Clash clash) {
        clashes.remove(clash);
    }

    public void submit(String by, Instant at) {
        requireUnpublished();
        if (stage == Stage.IN_REVIEW) {
            throw new Conflict("This revision is already in review.");
        }
        stage = Stage.IN_REVIEW;
        steps.add(new Step(Act.SUBMITTED, by, at, ""));
    }

    public void sendBack(String by, Instant at, String comments) {
        requireInReview();
        steps.add(new Step(Act.RETURNED, by, at, comments));
        backToDraft(by, at);
    }

    /**
     * Adds a signature under one of its titles.
     *
     * @param held the title that the signer holds
     */
    public void sign(String held, String by, String contentHash, Instant now) {
        requireSigner(by);
        String title = unsignedTitles().stream()
                .filter(held::equalsIgnoreCase)
                .findFirst()
                .orElseThrow();
        if (signatures.stream().anyMatch(signature -> !signature.contentHash().equals(contentHash))) {
            throw new Conflict("The content is not what was signed before. Return the revision, to be signed afresh.");
        }
        signatures.add(new Signature(title, by, now, contentHash));
        steps.add(new Step(Act.SIGNED, by, now, title));
    }

    public void requireSigner(String name) {
        requireInReview();
        if (isAuthor(name)) {
            throw new Conflict("You worked on this revision, so someone else must approve it.");
        }
        if (signatures.stream().anyMatch(signature -> signature.signedBy().equals(name))) {
            throw new Conflict("You have signed already. Each approval needs a different person.");
        }
    }

    public void approve(Instant now) {
        requireInReview();
        if (!unsignedTitles().isEmpty()) {
            throw new IllegalStateException("A revision is approved only once all have signed");
        }
        approvedAt = now;
        stage = Stage.APPROVED;
    }

    /** Never before its approval, so the past stays as it was. A draft is taken to be approved now. */
    public Instant effectiveAt(Instant now) {
        Instant approved = Objects.requireNonNullElse(approvedAt, now);
        Instant asked = masthead.effectiveAt();
        return asked == null || asked.isBefore(approved) ? approved : asked;
    }

    public void requireUnpublished() {
        if (stage == Stage.APPROVED) {
            throw new Conflict("Revision " + number + " is published and cannot be changed. Start a new draft.");
        }
    }

    public boolean isAuthor(String name) {
        return steps.stream()
                .anyMatch(step -> step.act().makesAnAuthor() && step.takenBy().equals(name));
    }

    public List<String> unsignedTitles() {
        List<String> titles = new ArrayList<>(masthead.approverTitles());
        signatures.forEach(signature -> titles.remove(signature.title()));
        return titles;
    }

    public Document document() {
        return document;
    }

    public int number() {
        return number;
    }

    public Stage stage() {
        return stage;
    }

    public Masthead masthead() {
        return masthead;
    }

    public @Nullable Instant approvedAt() {
        return approvedAt;
    }

    public List<Clause.Content> content() {
        return clauses.stream()
                .sorted(Comparator.comparingInt(Clause::place))
                .map(Clause::content)
                .toList();
    }

    public @Nullable Long joinedUnder() {
        return joinedUnder;
    }

    public int basedOn() {
        return basedOn;
    }

    public List<Clash> clashes() {
        return List.copyOf(clashes);
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    public List<Signature> signatures() {
        return List.copyOf(signatures);
    }

    private void requireInReview() {
        requireUnpublished();
        if (stage != Stage.IN_REVIEW) {
            throw new Conflict("This revision is not in review: it is a draft, which its authors may still change.");
        }
    }

    /** Voids its signatures. */
    public void backToDraft(String by, Instant at) {
        signatures.forEach(signature ->
                steps.add(new Step(Act.VOIDED, by, at, signature.title() + ", signed by " + signature.signedBy())));
        signatures.clear();
        stage = Stage.DRAFT;
    }

    private void arrange(List<Clause.Content> content) {
        Map<String, Clause> unplaced = clauses.stream().collect(toMap(Clause::key, clause -> clause));
        for (int place = 0; place < content.size(); place++) {
            Clause clause = unplaced.remove(content.get(place).key());
            if (clause == null) {
                clause = new Clause(this, content.get(place).key());
                clauses.add(clause);
            }
            clause.write(place, content.get(place));
        }
        clauses.removeAll(unplaced.values());
    }
}
