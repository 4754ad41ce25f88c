package org.greenline.paging.channels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Set;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.paging.Hookup;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Sends a page as a text message through Twilio's Messages resource. */
final class Twilio {
    private static final Set<String> DEAD_ON_ARRIVAL = Set.of("failed", "undelivered", "canceled");

    private Twilio() {}

    static void send(ServerConnection connection, String number, Message message) throws DeliveryFailure {
        Hookup hookup = connection.hookup();
        String messages = "/2010-04-01/Accounts/" + hookup.account() + "/Messages.json";
        String form = "To=%s&From=%s&Body=%s"
                .formatted(encode(number), encode(hookup.sender()), encode(PageText.sms(message)));
        HttpResponse<String> reply = HttpSender.exchange(
                connection,
                HttpRequest.newBuilder(URI.create(hookup.endpoint().replaceFirst("/+$", "") + messages))
                        .header("Authorization", "Basic " + connection.basicCredentials())
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(BodyPublishers.ofString(form)),
                BodyHandlers.ofString());
        JsonNode answer = json(reply.body());
        HttpSender.expectSuccess(
                reply, connection.withoutSecret(answer.path("message").asString("")), message.now());
        // A proxy's own page of 200 is no sign that a text is on its way.
        if (reply.statusCode() != 201) {
            throw DeliveryFailure.temporary("The server answered " + reply.statusCode() + ", but created no message.");
        }
        if (DEAD_ON_ARRIVAL.contains(answer.path("status").asString(""))) {
            throw DeliveryFailure.permanent("Twilio could not deliver it. "
                    + connection.withoutSecret(answer.path("error_message").asString("")));
        }
    }

    private static JsonNode json(String body) {
        try {
            return DataFormat.JSON.readTree(body);
        } catch (JacksonException notJson) {
            return DataFormat.JSON.missingNode();
        }
    }

    private static String encode(String value) {
        return URLEncoder.encode(value, UTF_8);
    }
}
