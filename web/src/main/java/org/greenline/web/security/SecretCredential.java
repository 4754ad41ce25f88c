package org.greenline.web.security;

import jakarta.security.enterprise.credential.Credential;

/** The secret that a request shows in place of a password. */
record SecretCredential(Kind kind, String secret) implements Credential {

    enum Kind {
        API_TOKEN,
        CONSOLE_SESSION
    }

    @Override
    public String toString() {
        return kind.name();
    }
}
