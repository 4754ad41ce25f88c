package org.greenline.paging.channels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.format.DateTimeFormatter.ISO_OFFSET_DATE_TIME;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.greenline.access.Secrets;
import org.greenline.kernel.Position;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.paging.PageKind;
import org.jspecify.annotations.Nullable;

/** Posts a page signed as the Standard Webhooks specification says, so that its libraries can verify it. */
public final class Webhook {
    private static final String ENCODED_KEY = "whsec_";
    private static final String HMAC = "HmacSHA256";

    record Body(
            String page,
            PageKind kind,
            String address,
            long incident,
            String eventType,
            String headline,
            String text,
            String location,
            @Nullable Position position,
            boolean approximate,
            List<String> units,
            String narrative,
            String postedAt,
            boolean late,
            boolean closed) {}

    private Webhook() {}

    static String json(String address, Message message) {
        return DataFormat.JSON.writeValueAsString(new Body(
                message.page(),
                message.kind(),
                address,
                message.incident(),
                message.eventType(),
                PageText.headline(message),
                message.text(),
                message.place().text(),
                message.place().position(),
                message.place().approximate(),
                message.units(),
                message.narrative(),
                ISO_OFFSET_DATE_TIME.format(message.local(message.postedAt()).withNano(0)),
                message.late(),
                message.closed()));
    }

    static SendResult send(ServerConnection connection, Message message, String mediaType, String body)
            throws DeliveryFailure {
        String timestamp = String.valueOf(message.now().toEpochSecond());
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(connection.hookup().endpoint()))
                .header("Content-Type", mediaType)
                .header("webhook-id", message.key())
                .header("webhook-timestamp", timestamp)
                .header(
                        "webhook-signature",
                        sign(connection.secret(), String.join(".", message.key(), timestamp, body)))
                .POST(BodyPublishers.ofString(body));
        HttpSender.expectSuccess(
                HttpSender.exchange(connection, request, BodyHandlers.discarding()), "", message.now());
        return SendResult.ACCEPTED;
    }

    /** In the form that every Standard Webhooks library reads. */
    public static Secret newKey() {
        return new Secret(ENCODED_KEY
                + Base64.getEncoder().encodeToString(Base64.getUrlDecoder().decode(Secrets.token())));
    }

    /** Throws {@link IllegalArgumentException} for a secret that claims to be encoded and is not. */
    static byte[] key(Secret secret) {
        return secret.text().startsWith(ENCODED_KEY)
                ? Base64.getDecoder().decode(secret.text().substring(ENCODED_KEY.length()))
                : secret.text().getBytes(UTF_8);
    }

    private static String sign(Secret secret, String content) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key(secret), HMAC));
            return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has " + HMAC, e);
        }
    }
}
