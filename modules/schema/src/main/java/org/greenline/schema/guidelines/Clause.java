package org.greenline.schema.guidelines;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import java.util.ArrayList;
import java.util.List;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.envers.Audited;

/**
 * Wording and rules, as one revision has them. Each revision has its own copy; the key ties the copies together, so a
 * clause stays itself when it is renumbered. Only its revision can change it.
 */
@Entity
@Audited
public class Clause extends NumberedRow {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @SuppressWarnings("UnusedVariable") // It owns the foreign key, which Hibernate reads.
    private Revision revision;

    @Column(name = "clause_key")
    private String key;

    private int place;
    private String number = "";
    private int depth;
    private String heading = "";
    private String wording = "";
    private String note = "";

    @ElementCollection
    @CollectionTable(name = "clause_rule", joinColumns = @JoinColumn(name = "clause_id"))
    @OrderColumn(name = "place")
    private List<ClauseRule> rules = new ArrayList<>();

    /** All that a clause holds but its place in the document. */
    public record Content(
            String key,
            String number,
            int depth,
            String heading,
            String wording,
            String note,
            List<ClauseRule> rules) {}

    protected Clause() {}

    Clause(Revision revision, String key) {
        this.revision = revision;
        this.key = key;
    }

    void write(int place, Content content) {
        this.place = place;
        number = content.number();
        depth = content.depth();
        heading = content.heading();
        wording = content.wording();
        note = content.note();
        if (!content.rules().equals(List.copyOf(rules))) {
            rules.clear();
            rules.addAll(content.rules());
        }
    }

    String key() {
        return key;
    }

    int place() {
        return place;
    }

    Content content() {
        return new Content(key, number, depth, heading, wording, note, List.copyOf(rules));
    }
}
