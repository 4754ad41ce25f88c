package org.greenline.web.console;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.greenline.kernel.Roles;

/** Sends each role to the page where its work starts. */
@WebServlet({"", "/index.xhtml"})
public class Home extends HttpServlet {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String page = request.isUserInRole(Roles.SUPERVISOR)
                ? "/incidents/board.xhtml"
                : request.isUserInRole(Roles.DISPATCHER) ? "/incidents/call.xhtml" : "/guidelines/manual.xhtml";
        response.sendRedirect(request.getContextPath() + page);
    }
}
