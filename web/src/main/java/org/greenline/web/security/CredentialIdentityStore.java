package org.greenline.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import org.greenline.access.SignIn;
import org.greenline.kernel.Roles;

/** Tells the container whose credential this is, and which roles they hold at this moment. */
@ApplicationScoped
public class CredentialIdentityStore implements IdentityStore {
    @Inject
    SignIn signIn;

    @Override
    public CredentialValidationResult validate(Credential credential) {
        if (!(credential instanceof SecretCredential secretCredential)) {
            return CredentialValidationResult.NOT_VALIDATED_RESULT;
        }
        var identity = switch (secretCredential.kind()) {
            case API_TOKEN -> signIn.byToken(secretCredential.secret());
            case CONSOLE_SESSION -> signIn.bySession(secretCredential.secret());
        };
        return identity.map(
                        it -> new CredentialValidationResult(new AccountPrincipal(it), Roles.withDerived(it.roles())))
                .orElse(CredentialValidationResult.INVALID_RESULT);
    }
}
