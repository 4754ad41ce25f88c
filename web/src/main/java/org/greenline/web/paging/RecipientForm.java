package org.greenline.web.paging;

import java.io.Serializable;
import java.util.List;
import org.greenline.kernel.BadInput;
import org.greenline.paging.setup.Recipients;
import org.greenline.schema.paging.Audience;

/** A recipient while it is being typed. */
public class RecipientForm implements Serializable {
    /** An audience and a subject's key, as {@link #choice} joins them. */
    private String subject = "";

    private String name = "";
    private String address = "";
    private boolean withNarrative;

    static String choice(Audience audience, String key) {
        return audience + ":" + key;
    }

    Recipients.Entry toEntry() {
        if (subject.isEmpty()) {
            throw new BadInput("subject", "Choose whose pages go to this address.");
        }
        List<String> parts = List.of(subject.split(":", 2));
        return new Recipients.Entry(Audience.valueOf(parts.get(0)), parts.get(1), name, address, withNarrative);
    }

    public String getSubject() {
        return subject;
    }

    public void setSubject(String subject) {
        this.subject = subject;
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
