package org.greenline.kernel;

/** The command makes sense, but the present state forbids it: a unit is taken, an incident is closed. */
public non-sealed class Conflict extends Refusal {
    private static final long serialVersionUID = 1L;

    public Conflict(String message) {
        super(message);
    }
}
