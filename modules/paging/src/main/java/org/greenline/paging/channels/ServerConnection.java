package org.greenline.paging.channels;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.TrustManagerFactory;
import org.greenline.schema.paging.Hookup;

/** What every medium needs to talk to its server: whom to trust, and how to say what went wrong. */
record ServerConnection(Hookup hookup, Secret secret) {
    private static final int DEEPEST_CAUSE = 10;

    static Collection<? extends Certificate> certificates(String pem) throws CertificateException {
        return CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(pem.getBytes(US_ASCII)));
    }

    static List<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, it -> it != null, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .toList();
    }

    SSLContext tls() {
        try {
            if (hookup.certificate().isEmpty()) {
                return SSLContext.getDefault();
            }
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (Certificate certificate : certificates(hookup.certificate())) {
                trusted.setCertificateEntry(String.valueOf(trusted.size()), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("The certificate was checked when it was saved", e);
        }
    }

    String basicCredentials() {
        return base64(hookup.account() + ":" + secret.text());
    }

    /** A server may repeat what it was sent, and its words are stored and shown. */
    String withoutSecret(String said) {
        if (secret.isEmpty()) {
            return said;
        }
        String plainLogin = base64(String.join("\0", hookup.account(), hookup.account(), secret.text()));
        String bearer = base64("user=" + hookup.account() + "\1auth=Bearer " + secret.text() + "\1\1");
        String clean = said;
        for (String form : List.of(basicCredentials(), plainLogin, bearer, base64(secret.text()), secret.text())) {
            clean = clean.replace(form, secret.toString());
        }
        return clean;
    }

    /** For a failure in which the server gave no verdict. */
    DeliveryFailure broken(Throwable failure) {
        List<Throwable> causes = causes(failure);
        if (any(causes, SocketTimeoutException.class, HttpTimeoutException.class, TimeoutException.class)) {
            return DeliveryFailure.temporary("No answer within " + hookup.timeoutSeconds() + " s.");
        } else if (any(causes, UnknownHostException.class, UnresolvedAddressException.class)) {
            return DeliveryFailure.temporary("The server's name is not known.");
        } else if (any(causes, ConnectException.class)) {
            return DeliveryFailure.temporary("The server cannot be reached.");
        } else if (any(causes, CertificateException.class)) {
            return DeliveryFailure.temporary("The server's certificate is not trusted, or is for another name.");
        }
        String what = any(causes, SSLException.class) ? "TLS failed: " : "The connection failed: ";
        return DeliveryFailure.temporary(what
                + withoutSecret(String.valueOf(causes.get(causes.size() - 1).getMessage())));
    }

    static boolean neverConnected(Throwable failure) {
        return any(
                causes(failure),
                ConnectException.class,
                HttpConnectTimeoutException.class,
                UnknownHostException.class,
                UnresolvedAddressException.class,
                SSLHandshakeException.class);
    }

    private static boolean any(List<Throwable> causes, Class<?>... kinds) {
        return Stream.of(kinds).anyMatch(kind -> causes.stream().anyMatch(kind::isInstance));
    }

    private static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }
}
