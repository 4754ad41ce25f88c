package org.greenline.web.harness;

import jakarta.servlet.annotation.WebServlet;
import org.jboss.arquillian.protocol.servlet5.ServletMethodExecutor;
import org.jboss.arquillian.protocol.servlet5.runner.ServletTestRunner;

/** Arquillian's servlet, under a path that needs no sign-in. It is in the test deployment only. */
@WebServlet(TestRunner.FOLDER + ServletMethodExecutor.ARQUILLIAN_SERVLET_MAPPING)
public class TestRunner extends ServletTestRunner {
    static final String FOLDER = "/health/tests";

    private static final long serialVersionUID = 1L;
}
