package org.greenline.web.api;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Refuses a body that is too large, unread when it declares its length, and holds any other in memory. */
public class BodyLimit extends HttpFilter {
    public static final int BYTES = 1024 * 1024;
    public static final Problem TOO_LARGE = Problem.of(413, "A request body may have at most 1 MiB.");

    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getContentLengthLong() <= BYTES) {
            byte[] body = request.getInputStream().readNBytes(BYTES + 1);
            if (body.length <= BYTES) {
                chain.doFilter(new HeldRequest(request, body), response);
                return;
            }
        }
        TOO_LARGE.send(response);
    }
}
