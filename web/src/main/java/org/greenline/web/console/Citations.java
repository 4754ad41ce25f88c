package org.greenline.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.net.URLEncoder;
import org.greenline.kernel.Citation;

/** Where a citation leads: always to the revision that it names, whatever is in force now. */
@Named
@ApplicationScoped
public class Citations {

    public String page(Citation citation) {
        return "/guidelines/manual.xhtml" + revision(citation) + "#" + encode(citation.key());
    }

    public String fragment(Citation citation) {
        return "/guidelines/clause.xhtml" + revision(citation) + "&key=" + encode(citation.key());
    }

    private static String revision(Citation citation) {
        return "?document=" + encode(citation.document()) + "&revision=" + citation.revision();
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
