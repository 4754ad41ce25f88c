package org.greenline.web.api;

import jakarta.transaction.TransactionalException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** Takes the place of the server's own mapper for this type, which {@link Problems} is too general to outrank. */
@Provider
public class FailedCommits implements ExceptionMapper<TransactionalException> {
    @Override
    public Response toResponse(TransactionalException failure) {
        return Problem.causedBy(failure).toResponse().build();
    }
}
