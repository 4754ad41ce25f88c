package org.greenline.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import org.greenline.web.api.Problem;
import org.primefaces.util.EscapeUtils;

/**
 * Every error ends here: a page for a person, a problem document for a script. It uses neither Faces nor the
 * database, since either may be what failed.
 */
public class ErrorPage extends HttpServlet {
    /** A problem already worked out by whoever called {@code sendError}. */
    static final String PROBLEM = Problem.class.getName();

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        send(request, response, problemOf(request));
    }

    public static void send(HttpServletRequest request, HttpServletResponse response, Problem problem)
            throws IOException {
        SiteArea area = SiteArea.of(request);
        if (area == SiteArea.API || area == SiteArea.LIVE || SiteArea.isAjax(request)) {
            problem.send(response);
            return;
        }
        try (InputStream template = request.getServletContext().getResourceAsStream("/WEB-INF/error.html")) {
            byte[] page = new String(template.readAllBytes(), UTF_8)
                    .replace("{root}", request.getContextPath())
                    .replace("{title}", heading(problem.status()))
                    .replace("{detail}", EscapeUtils.forHtml(problem.detail()))
                    .getBytes(UTF_8);
            response.setStatus(problem.status());
            response.setContentType("text/html;charset=UTF-8");
            response.setContentLength(page.length);
            response.getOutputStream().write(page);
        }
    }

    private static Problem problemOf(HttpServletRequest request) {
        if (request.getAttribute(PROBLEM) instanceof Problem known) {
            return known;
        }
        if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable failure) {
            return Problem.causedBy(failure);
        }
        return Problem.of(
                request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status ? status : 404);
    }

    private static String heading(int status) {
        return switch (status) {
            case 403 -> "Not allowed";
            case 404 -> "Not found";
            case 410 -> "This screen has expired";
            default -> status < 500 ? "That could not be done" : "Something went wrong";
        };
    }
}
