package org.greenline.web.viewstate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.greenline.access.Secrets;

/**
 * Finds and decrypts one view's state, for one account on one page. The token is the AES key, and only the open screen
 * holds it. So the database alone reveals nothing, and the nodes need share no secret.
 */
record ViewKey(String token, String username, String viewId) {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    String id() {
        return Secrets.digest(token);
    }

    byte[] encrypt(byte[] plain) throws IOException, GeneralSecurityException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater fastest = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, fastest, 8192)) {
            out.write(plain);
        } finally {
            fastest.end();
        }
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        byte[] encrypted = cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(packed.toByteArray());
        return ByteBuffer.allocate(NONCE_BYTES + encrypted.length)
                .put(nonce)
                .put(encrypted)
                .array();
    }

    /** @throws GeneralSecurityException unless this very key encrypted these very bytes */
    byte[] decrypt(byte[] stored) throws IOException, GeneralSecurityException {
        byte[] packed = cipher(Cipher.DECRYPT_MODE, stored).doFinal(stored, NONCE_BYTES, stored.length - NONCE_BYTES);
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        }
    }

    private Cipher cipher(int mode, byte[] startingWithNonce) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode,
                new SecretKeySpec(Base64.getUrlDecoder().decode(token), "AES"),
                new GCMParameterSpec(TAG_BITS, startingWithNonce, 0, NONCE_BYTES));
        cipher.updateAAD((username + "\n" + viewId).getBytes(UTF_8));
        return cipher;
    }

    @Override
    public String toString() {
        return viewId + " of " + username;
    }
}
