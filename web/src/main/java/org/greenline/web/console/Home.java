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

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.sendRedirect(request.getContextPath() + homeOf(request));
    }

    private static String homeOf(HttpServletRequest request) {
        if (request.isUserInRole(Roles.SUPERVISOR)) {
            return "/incidents/board.xhtml";
        } else if (request.isUserInRole(Roles.DISPATCHER)) {
            return "/incidents/call.xhtml";
        }
        return request.isUserInRole(Roles.LIAISON) ? "/all-call/rosters.xhtml" : "/guidelines/manual.xhtml";
    }
}
