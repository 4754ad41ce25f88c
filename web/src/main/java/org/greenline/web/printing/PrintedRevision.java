package org.greenline.web.printing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.greenline.guidelines.printing.PrintRoom;
import org.greenline.guidelines.printing.Printout;
import org.greenline.kernel.NotFound;
import org.greenline.web.api.Problem;
import org.greenline.web.security.ErrorPage;

/** The PDF of {@code ?document=G-3&revision=2}, or of {@code ?draft=7}; with {@code &rules=all}, every rule too. */
@WebServlet("/guidelines/print")
public class PrintedRevision extends HttpServlet {
    @Inject
    transient PrintRoom room;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            Printout printout = request.getParameter("draft") == null
                    ? room.published(
                            Objects.toString(request.getParameter("document"), ""), number(request, "revision"))
                    : room.draft(number(request, "draft"));
            byte[] pdf = printout.pdf("all".equals(request.getParameter("rules")));
            response.setContentType("application/pdf");
            response.setHeader("Content-Disposition", "attachment; filename=\"" + printout.fileName() + "\"");
            response.setContentLength(pdf.length);
            response.getOutputStream().write(pdf);
        } catch (RuntimeException e) {
            ErrorPage.send(request, response, Problem.causedBy(e));
        }
    }

    private static int number(HttpServletRequest request, String name) {
        String digits = Objects.toString(request.getParameter(name), "");
        if (!digits.matches("\\d{1,9}")) {
            throw new NotFound("This address names no " + name + ". Use the PDF link beside the document.");
        }
        return Integer.parseInt(digits);
    }
}
