package org.greenline.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sends the browser to another page of this site, and never to another site. */
public final class Redirect {
    /** Browsers read two slashes, a backslash or a stray control character as the start of another host's name. */
    private static final Pattern OWN_PAGE = Pattern.compile("/(?!/)[!-~&&[^\\\\]]{0,2000}");

    private Redirect() {}

    /** The address is relative, so it stays right behind a proxy that changes the scheme or the host. */
    public static void to(HttpServletRequest request, HttpServletResponse response, @Nullable String page) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", request.getContextPath() + ownPageOrHome(page));
    }

    static String ownPageOrHome(@Nullable String page) {
        return page != null && OWN_PAGE.matcher(page).matches() ? page : "/";
    }
}
