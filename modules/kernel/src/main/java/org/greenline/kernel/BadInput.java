package org.greenline.kernel;

/** What was entered cannot be used. Names the field, so that the message can stand beside it. */
public final class BadInput extends Refusal {
    private static final long serialVersionUID = 1L;

    private final String field;

    public BadInput(String field, String message) {
        super(message);
        this.field = field;
    }

    public String field() {
        return field;
    }
}
