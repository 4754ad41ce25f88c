package org.greenline.paging.channels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Posts to an HTTP server. The time-out holds for the whole exchange, and a redirect is never followed. */
final class HttpSender {
    private static final Set<Integer> WORTH_ANOTHER_TRY = Set.of(408, 425, 429);
    private static final Duration LONGEST_REST = Duration.ofHours(1);

    /** The client's own time-out says whether it had connected, so that one is given the chance to come first. */
    private static final long CLIENT_FIRST_MILLIS = 200;

    /** By the certificate that they trust. A client keeps a thread, and on Java 17 cannot be closed. */
    private static final Map<String, HttpClient> CLIENTS = new ConcurrentHashMap<>();

    private HttpSender() {}

    static <T> HttpResponse<T> exchange(ServerConnection connection, HttpRequest.Builder request, BodyHandler<T> body)
            throws DeliveryFailure {
        HttpClient client = CLIENTS.computeIfAbsent(
                connection.hookup().certificate(),
                unused -> HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .sslContext(connection.tls())
                        .build());
        int seconds = connection.hookup().timeoutSeconds();
        request.header("User-Agent", "Greenline").timeout(Duration.ofSeconds(seconds));
        Future<HttpResponse<T>> reply = client.sendAsync(request.build(), body);
        try {
            return reply.get(seconds * 1000L + CLIENT_FIRST_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            DeliveryFailure failure = connection.broken(e);
            throw ServerConnection.neverConnected(e) ? failure : failure.leavingDoubt();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw DeliveryFailure.temporary("Greenline stopped while it was sending.")
                    .leavingDoubt();
        } finally {
            reply.cancel(true);
        }
    }

    /** Throws unless the status is a success. */
    static void expectSuccess(HttpResponse<?> reply, String reason, ZonedDateTime now) throws DeliveryFailure {
        int status = reply.statusCode();
        if (status / 100 == 2) {
            return;
        }
        String problem = "The server answered " + status + (status == 429 ? ", too many requests. " : ". ") + reason;
        if (status < 500 && !WORTH_ANOTHER_TRY.contains(status)) {
            throw DeliveryFailure.permanent(problem);
        }
        throw DeliveryFailure.temporary(
                problem, retryAfter(reply.headers().firstValue("Retry-After").orElse(""), now));
    }

    static String form(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
    }

    /** A missing node for a body that is no JSON. */
    static JsonNode json(HttpResponse<String> reply) {
        try {
            return DataFormat.JSON.readTree(reply.body());
        } catch (JacksonException notJson) {
            return DataFormat.JSON.missingNode();
        }
    }

    /** The header is a number of seconds or a date. */
    private static Duration retryAfter(String header, ZonedDateTime now) {
        try {
            Duration asked = header.matches("\\d{1,15}")
                    ? Duration.ofSeconds(Long.parseLong(header))
                    : Duration.between(now, ZonedDateTime.parse(header, RFC_1123_DATE_TIME));
            return asked.isNegative() ? Duration.ZERO : asked.compareTo(LONGEST_REST) > 0 ? LONGEST_REST : asked;
        } catch (DateTimeParseException absentOrGarbled) {
            return Duration.ZERO;
        }
    }
}
