package org.greenline.schema.paging;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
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

    /** Names of {@link PageKind}s, with spaces between. */
    private String kinds;

    protected PageRecipient() {}

    public PageRecipient(
            PagingChannel channel,
            Audience audience,
            long subjectId,
            String name,
            String address,
            boolean withNarrative,
            Collection<PageKind> kinds) {
        this.channel = channel;
        list(audience, subjectId, name, address, withNarrative, kinds);
    }

    public final void list(
            Audience audience,
            long subjectId,
            String name,
            String address,
            boolean withNarrative,
            Collection<PageKind> kinds) {
        this.kinds = PageKind.optional().stream()
                .filter(kinds::contains)
                .map(Enum::name)
                .collect(joining(" "));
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

    /** Which of the {@linkplain PageKind#optional optional} kinds it gets. */
    public List<PageKind> kinds() {
        return kinds.isEmpty()
                ? List.of()
                : Stream.of(kinds.split(" ")).map(PageKind::valueOf).toList();
    }
}
