package org.greenline.paging.channels;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import org.greenline.schema.paging.DeliveryReceipt;
import org.greenline.schema.paging.Hookup;
import tools.jackson.databind.JsonNode;

/** Sends a page as a text message through Twilio's Messages resource, and asks what became of it. */
public final class Twilio {

    /** How long a text may wait in Twilio's queue. Its default is ten hours. */
    public static final Duration VALIDITY = Duration.ofMinutes(5);

    private static final Map<Integer, String> CAUSES = Map.ofEntries(
            Map.entry(21610, "the phone has opted out by texting STOP"),
            Map.entry(30001, "Twilio's queue overflowed"),
            Map.entry(30002, "the Twilio account is suspended"),
            Map.entry(30003, "the phone is switched off or out of coverage"),
            Map.entry(30004, "the phone blocks these texts"),
            Map.entry(30005, "the number is not in service"),
            Map.entry(30006, "the number is a landline, or its carrier cannot be reached"),
            Map.entry(30007, "it was filtered as spam"),
            Map.entry(30008, "the carrier gave no reason"),
            Map.entry(30032, "the toll-free number that sent it is not verified"),
            Map.entry(30034, "the number that sent it is not registered for A2P 10DLC"),
            Map.entry(30036, "it waited too long in Twilio's queue"));

    private Twilio() {}

    /** Twilio's 201 means only that the text is queued. */
    static SendResult send(ServerConnection connection, String number, Message message) throws DeliveryFailure {
        String form = HttpSender.form(Map.of(
                "To", number,
                "From", connection.hookup().sender(),
                "Body", PageText.sms(message),
                "ValidityPeriod", String.valueOf(VALIDITY.toSeconds())));
        HttpResponse<String> reply = HttpSender.exchange(
                connection,
                request(connection, "Messages.json")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(BodyPublishers.ofString(form)),
                BodyHandlers.ofString());
        JsonNode text = HttpSender.json(reply);
        HttpSender.expectSuccess(
                reply, connection.withoutSecret(text.path("message").asString("")), message.now());
        // A proxy's own page of 200 is no sign that a text is on its way.
        if (reply.statusCode() != 201) {
            throw DeliveryFailure.temporary("The server answered " + reply.statusCode() + ", but created no message.");
        }
        TextStatus status = statusIn(text, connection);
        if (status.receipt() == DeliveryReceipt.UNDELIVERED) {
            throw DeliveryFailure.permanent(status.cause());
        }
        String sid = text.path("sid").asString("");
        return new SendResult(Map.of(), sid.matches("\\p{Alnum}{1,64}") ? sid : "");
    }

    public static TextStatus statusOf(Hookup hookup, Secret token, String sid) throws DeliveryFailure {
        ServerConnection connection = new ServerConnection(hookup, token);
        HttpResponse<String> reply = HttpSender.exchange(
                connection, request(connection, "Messages/" + sid + ".json"), BodyHandlers.ofString());
        return reply.statusCode() == 200 ? statusIn(HttpSender.json(reply), connection) : TextStatus.UNKNOWN;
    }

    /** "Sent" means that a carrier has taken the text, not that the phone has. */
    private static TextStatus statusIn(JsonNode text, ServerConnection connection) {
        return switch (text.path("status").asString("")) {
            case "delivered", "read" -> new TextStatus(DeliveryReceipt.DELIVERED, "");
            case "failed", "undelivered", "canceled" -> {
                int code = text.path("error_code").asInt(0);
                String said = text.path("error_message").isString()
                        ? text.path("error_message").asString()
                        : "Twilio gave no reason";
                String cause =
                        PageText.clip(PageText.oneLine(connection.withoutSecret(CAUSES.getOrDefault(code, said))), 300);
                yield new TextStatus(
                        DeliveryReceipt.UNDELIVERED,
                        "The text was not delivered: " + cause + (code == 0 ? "." : " (Twilio error " + code + ")."));
            }
            default -> TextStatus.UNKNOWN;
        };
    }

    private static HttpRequest.Builder request(ServerConnection connection, String resource) {
        Hookup hookup = connection.hookup();
        String url =
                hookup.endpoint().replaceFirst("/+$", "") + "/2010-04-01/Accounts/" + hookup.account() + "/" + resource;
        return HttpRequest.newBuilder(URI.create(url))
                .header("Authorization", "Basic " + connection.basicCredentials());
    }
}
