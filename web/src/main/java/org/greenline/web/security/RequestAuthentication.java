package org.greenline.web.security;

import jakarta.ejb.EJBException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Establishes the caller of each request, for pages and routes alike. Turning a stranger away is left to {@link AccessFilter}. */
@ApplicationScoped
public class RequestAuthentication implements HttpAuthenticationMechanism {
    /** Set on a request whose credential could not be checked, which must not be mistaken for being signed out. */
    static final String UNDECIDED = RequestAuthentication.class.getName() + ".undecided";

    private static final Logger LOG = Logger.getLogger(RequestAuthentication.class.getName());

    @Inject
    IdentityStoreHandler stores;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        try {
            CredentialValidationResult result =
                    credentialOf(request).map(stores::validate).orElse(CredentialValidationResult.NOT_VALIDATED_RESULT);
            if (result.getCallerPrincipal() instanceof AccountPrincipal principal) {
                principal.attachTo(request);
                return context.notifyContainerAboutLogin(result);
            }
        } catch (EJBException e) {
            LOG.log(Level.WARNING, "A sign-in could not be checked", e);
            request.setAttribute(UNDECIDED, true);
        }
        return context.doNothing();
    }

    /** A browser sends its cookie unasked, so the cookie never authorises a change through the API. */
    private static Optional<SecretCredential> credentialOf(HttpServletRequest request) {
        SiteArea area = SiteArea.of(request);
        if (area == SiteArea.OPEN) {
            return Optional.empty();
        }
        Optional<String> token = RequestClient.bearerToken(request);
        if (area == SiteArea.API && (token.isPresent() || !SiteArea.onlyReads(request))) {
            return token.map(secret -> new SecretCredential(SecretCredential.Kind.API_TOKEN, secret));
        }
        return ConsoleCookie.SESSION
                .read(request)
                .map(secret -> new SecretCredential(SecretCredential.Kind.CONSOLE_SESSION, secret));
    }
}
