package org.greenline.web.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ejb.AccessLocalException;
import jakarta.ejb.EJBAccessException;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PessimisticLockException;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import javax.transaction.xa.XAException;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotAllowed;
import org.greenline.kernel.NotFound;
import org.jspecify.annotations.Nullable;

/**
 * Why a request was not carried out, as an RFC 9457 problem document. It never repeats the words of an unexpected
 * exception.
 *
 * @param field the part of the request that is at fault, where one is
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String field) {
    public static final String MEDIA_TYPE = "application/problem+json";
    public static final String CHALLENGE = "Bearer realm=\"Greenline\"";

    private static final Logger LOG = Logger.getLogger(Problem.class.getName());
    private static final int DEEPEST_CAUSE = 20;

    /** The SQL states of a broken connection, and of a PostgreSQL that is stopping or starting. */
    private static final Pattern DATABASE_AWAY = Pattern.compile("08...|57P0.");

    public static Problem of(int status, @Nullable String detail) {
        return new Problem("about:blank", titleOf(status), status, detail == null ? usualDetail(status) : detail, null);
    }

    public static Problem of(int status) {
        return of(status, null);
    }

    /** Finds the refusal under the container's wrappers. Anything else is a fault of ours, and is logged. */
    public static Problem causedBy(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            if (cause instanceof BadInput bad) {
                return new Problem("about:blank", titleOf(422), 422, String.valueOf(bad.getMessage()), bad.field());
            } else if (cause instanceof Conflict) {
                return of(409, cause.getMessage());
            } else if (cause instanceof NotAllowed) {
                return of(403, cause.getMessage());
            } else if (cause instanceof NotFound) {
                return of(404, cause.getMessage());
            } else if (cause instanceof EJBAccessException || cause instanceof AccessLocalException) {
                return of(403);
            } else if (cause instanceof OptimisticLockException
                    || cause instanceof PessimisticLockException
                    || cause instanceof LockTimeoutException) {
                return of(409, "Someone else was changing the same thing, so nothing was done. Try again.");
            } else if (cause instanceof SQLException sql
                    && DATABASE_AWAY.matcher(String.valueOf(sql.getSQLState())).matches()) {
                return of(503);
            } else if (cause instanceof XAException) {
                // The container keeps no more of a connection that broke as its transaction ended.
                return of(503, "The database stopped answering before it confirmed this. Check whether it was done.");
            } else if (cause instanceof WebApplicationException refused
                    && refused.getResponse().getStatus() < 500) {
                return of(refused.getResponse().getStatus());
            }
        }
        LOG.log(Level.SEVERE, "A request failed", failure);
        return of(500);
    }

    public Response.ResponseBuilder toResponse() {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .header("WWW-Authenticate", status == 401 ? CHALLENGE : null)
                .entity(this);
    }

    /** For a refusal made before the request reaches a route. */
    public void send(HttpServletResponse response) throws IOException {
        byte[] body = Json.write(this);
        response.setStatus(status);
        response.setContentType(MEDIA_TYPE);
        response.setContentLength(body.length);
        if (status == 401) {
            response.setHeader("WWW-Authenticate", CHALLENGE);
        }
        response.getOutputStream().write(body);
    }

    private static String titleOf(int status) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return switch (status) {
            case 413 -> "Content Too Large";
            case 422 -> "Unprocessable Content";
            default -> known == null ? "Error" : known.getReasonPhrase();
        };
    }

    private static String usualDetail(int status) {
        return switch (status) {
            case 401 ->
                "Send a valid token as \"Authorization: Bearer TOKEN\". POST " + Api.ROOT + "/tokens gives one.";
            case 403 -> "Your role may not do that.";
            case 404 -> "There is nothing at this address.";
            case 405 -> "This address does not take that method.";
            case 406 -> "This address cannot answer in the type that Accept asks for.";
            case 415 -> "Send the body as application/json.";
            case 503 -> "The database does not answer. Try again shortly.";
            default ->
                status < 500 ? "The request could not be understood." : "The server failed. Its log has the cause.";
        };
    }
}
