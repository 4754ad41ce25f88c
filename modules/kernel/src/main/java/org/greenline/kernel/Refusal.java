package org.greenline.kernel;

import jakarta.ejb.ApplicationException;

/**
 * The centre declines a command, for a reason that the person who gave it can act on. The message is shown to them as
 * it is, and the command's transaction is rolled back.
 */
@ApplicationException(rollback = true)
public abstract sealed class Refusal extends RuntimeException permits BadInput, Conflict, NotAllowed, NotFound {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message, null, false, false);
    }
}
