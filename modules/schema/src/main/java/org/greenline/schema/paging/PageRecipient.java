package org.greenline.schema.paging;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.envers.Audited;

/** An address on a channel, and whose pages go to it. */
@Entity
@Audited
public class PageRecipient extends NumberedRow {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private PagingChannel channel;

    @Enumerated(EnumType.STRING)
    private Audience audience;

    /** The agency, station or unit; 0 for the other audiences. */
    private long subjectId;

    private String name;
    private String address;
    private boolean withNarrative;

    protected PageRecipient() {}

    public PageRecipient(
            PagingChannel channel,
            Audience audience,
            long subjectId,
            String name,
            String address,
            boolean withNarrative) {
        this.channel = channel;
        this.audience = audience;
        this.subjectId = subjectId;
        this.name = name;
        this.address = address;
        this.withNarrative = withNarrative;
    }

    public PagingChannel channel() {
        return channel;
    }

    public Audience audience() {
        return audience;
    }

    public long subjectId() {
        return subjectId;
    }

    public String name() {
        return name;
    }

    public String address() {
        return address;
    }

    public boolean withNarrative() {
        return withNarrative;
    }
}
