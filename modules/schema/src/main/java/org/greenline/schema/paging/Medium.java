package org.greenline.schema.paging;

/** How a channel carries a page. */
public enum Medium {
    EMAIL("E-mail"),
    CADPAGE("Active911"),
    SMS("Twilio SMS"),
    WEBHOOK("Webhook"),
    CAP("CAP 1.2");

    private final String label;

    Medium(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean byMail() {
        return this == EMAIL || this == CADPAGE;
    }

    public boolean signed() {
        return this == WEBHOOK || this == CAP;
    }
}
