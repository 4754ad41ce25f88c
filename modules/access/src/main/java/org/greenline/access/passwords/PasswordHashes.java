package org.greenline.access.passwords;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import java.text.Normalizer;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;

/** Salted, slow hashes. Each names its own work factor, so raising the factor leaves the older ones valid. */
@ApplicationScoped
public class PasswordHashes {
    private static final int ROUNDS = 220_000;

    @Inject
    Pbkdf2PasswordHash pbkdf2;

    @PostConstruct
    void setWorkFactor() {
        int rounds = ConfigProvider.getConfig()
                .getOptionalValue("greenline.password.rounds", Integer.class)
                .orElse(ROUNDS);
        pbkdf2.initialize(Map.of(
                "Pbkdf2PasswordHash.Algorithm", "PBKDF2WithHmacSHA512",
                "Pbkdf2PasswordHash.Iterations", String.valueOf(rounds),
                "Pbkdf2PasswordHash.KeySizeBytes", "64"));
    }

    public String hash(String password) {
        return pbkdf2.generate(characters(password));
    }

    /** Takes as long when there is no hash to match, so that the delay does not tell which accounts exist. */
    boolean matches(String password, String hash) {
        if (password.isEmpty() || password.length() > PasswordRules.LONGEST) {
            return false;
        }
        if (hash.isEmpty()) {
            hash(password);
            return false;
        }
        return pbkdf2.verify(characters(password), hash);
    }

    /** Keyboards differ in how they compose an accented letter. */
    private static char[] characters(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
    }
}
