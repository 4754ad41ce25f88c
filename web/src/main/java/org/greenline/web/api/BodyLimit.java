package org.greenline.web.api;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.greenline.guidelines.uploads.ImportLimits;
import org.greenline.tables.files.TableFile;

/** Refuses a body that is too large, unread when it declares its length, and holds any other in memory. */
public class BodyLimit extends HttpFilter {
    static final int BYTES = 1024 * 1024;

    public record Allowance(int bytes, Problem refusal) {}

    /** Only a file to be imported may be large. A page's form has room for its other parts. */
    public static Allowance allowanceFor(HttpServletRequest request) {
        String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "");
        Problem document = Problem.of(413, ImportLimits.TOO_LARGE);
        if (path.startsWith(Api.ROOT + "/tables/") || path.equals("/tables/import.xhtml")) {
            return new Allowance(TableFile.BYTES + BYTES, Problem.of(413, TableFile.TOO_LARGE));
        }
        return switch (path) {
            case Api.ROOT + "/imports/preview" -> new Allowance(ImportLimits.FILE_BYTES, document);
            case "/guidelines/import.xhtml" -> new Allowance(ImportLimits.FILE_BYTES + BYTES, document);
            default -> new Allowance(BYTES, Problem.of(413, "A request body may have at most 1 MiB."));
        };
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Allowance allowance = allowanceFor(request);
        if (request.getContentLengthLong() <= allowance.bytes()) {
            byte[] body = request.getInputStream().readNBytes(allowance.bytes() + 1);
            if (body.length <= allowance.bytes()) {
                chain.doFilter(new HeldRequest(request, body), response);
                return;
            }
        }
        allowance.refusal().send(response);
    }
}
