package org.greenline.web.paging;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.kernel.BadInput;
import org.greenline.paging.setup.Recipients;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.PageKind;
import org.jspecify.annotations.Nullable;

/** A recipient while it is being typed. */
public class RecipientForm implements Serializable {
    /** An audience and a subject's key, as {@link #choice} joins them. */
    private String subject = "";

    private String name = "";
    private String address = "";
    private boolean withNarrative;
    private String[] kinds = names(PageKind.onByDefault());

    RecipientForm() {}

    RecipientForm(Recipients.Entry listed) {
        subject = choice(listed.audience(), listed.subject());
        name = listed.name();
        address = listed.address();
        withNarrative = listed.withNarrative();
        kinds = names(listed.kinds());
    }

    private static String[] names(List<PageKind> kinds) {
        return kinds.stream().map(Enum::name).toArray(String[]::new);
    }

    static String choice(Audience audience, String key) {
        return audience + ":" + key;
    }

    Recipients.Entry toEntry() {
        if (subject.isEmpty()) {
            throw new BadInput("subject", "Choose whose pages go to this address.");
        }
        List<String> parts = List.of(subject.split(":", 2));
        return new Recipients.Entry(
                Audience.valueOf(parts.get(0)),
                parts.get(1),
                name,
                address,
                withNarrative,
                Stream.of(kinds).map(PageKind::valueOf).toList());
    }

    public String[] getKinds() {
        return kinds.clone();
    }

    public void setKinds(String[] kinds) {
        this.kinds = kinds.clone();
    }

    public String getSubject() {
        return subject;
    }

    public void setSubject(@Nullable String subject) {
        this.subject = Objects.requireNonNullElse(subject, "");
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getAddress() {
        return address;
    }

    public void setAddress(String address) {
        this.address = address;
    }

    public boolean isWithNarrative() {
        return withNarrative;
    }

    public void setWithNarrative(boolean withNarrative) {
        this.withNarrative = withNarrative;
    }
}
