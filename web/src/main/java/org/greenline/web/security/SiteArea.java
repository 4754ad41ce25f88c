package org.greenline.web.security;

import jakarta.faces.application.ResourceHandler;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import org.greenline.web.api.Api;

/** The parts of the site, which differ in how a caller proves who they are and in how they are refused. */
enum SiteArea {
    /** Styles, scripts, health and the description of the API: the same for everyone. */
    OPEN,
    API,
    LIVE,
    PAGES;

    static SiteArea of(HttpServletRequest request) {
        String path = pathOf(request);
        if (within(path, ResourceHandler.RESOURCE_IDENTIFIER)
                || within(path, "/health")
                || within(path, "/openapi")
                || path.equals("/favicon.ico")) {
            return OPEN;
        }
        if (within(path, "/api") || within(path, "/metrics")) {
            return API;
        }
        return within(path, "/live") ? LIVE : PAGES;
    }

    /** The path as the container decoded and normalised it, so that no spelling of it slips past a check. */
    static String pathOf(HttpServletRequest request) {
        if (request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed) {
            return failed.substring(
                    Math.min(failed.length(), request.getContextPath().length()));
        }
        return request.getServletPath() + Objects.toString(request.getPathInfo(), "");
    }

    static boolean isSignIn(HttpServletRequest request) {
        String path = pathOf(request);
        return List.of(AccessFilter.SIGN_IN, AccessFilter.PROVIDER, AccessFilter.PROVIDER_RETURN)
                        .contains(path)
                || (path.equals(Api.ROOT + "/tokens") && !onlyReads(request));
    }

    static boolean onlyReads(HttpServletRequest request) {
        return request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
    }

    static boolean isAjax(HttpServletRequest request) {
        return "partial/ajax".equals(request.getHeader("Faces-Request"));
    }

    private static boolean within(String path, String folder) {
        return path.equals(folder) || path.startsWith(folder + "/");
    }
}
