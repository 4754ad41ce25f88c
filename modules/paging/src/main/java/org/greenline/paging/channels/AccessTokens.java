package org.greenline.paging.channels;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.greenline.schema.paging.OAuthClient;
import tools.jackson.databind.JsonNode;

/** Gets a mail channel's OAuth 2.0 tokens by the client credentials grant, and keeps each until shortly before it expires. */
final class AccessTokens {

    private static final Duration MARGIN = Duration.ofMinutes(2);

    private record TokenOwner(OAuthClient client, Secret secret) {}

    private record KeptToken(Secret token, Instant until) {}

    private static final Map<TokenOwner, KeptToken> KEPT = new ConcurrentHashMap<>();

    private AccessTokens() {}

    static Optional<Secret> kept(ServerConnection server, OAuthClient client, ZonedDateTime now) {
        KEPT.values().removeIf(it -> !it.until().isAfter(now.toInstant()));
        return Optional.ofNullable(KEPT.get(new TokenOwner(client, server.secret())))
                .map(KeptToken::token);
    }

    static void forget(ServerConnection server, OAuthClient client) {
        KEPT.remove(new TokenOwner(client, server.secret()));
    }

    static Secret fetch(ServerConnection server, OAuthClient client, ZonedDateTime now) throws DeliveryFailure {
        String form = HttpSender.form(Map.of(
                "grant_type", "client_credentials",
                "client_id", client.clientId(),
                "client_secret", server.secret().text(),
                "scope", client.scope()));
        try {
            HttpResponse<String> reply = HttpSender.exchange(
                    server,
                    HttpRequest.newBuilder(URI.create(client.tokenUrl()))
                            .header("Content-Type", "application/x-www-form-urlencoded")
                            .POST(BodyPublishers.ofString(form)),
                    BodyHandlers.ofString());
            JsonNode answer = HttpSender.json(reply);
            String why = answer.path("error_description")
                    .asString(answer.path("error").asString(""));
            HttpSender.expectSuccess(reply, server.withoutSecret(why), now);
            Secret token = new Secret(answer.path("access_token").asString(""));
            if (token.isEmpty()) {
                throw DeliveryFailure.temporary("The answer has no access_token.");
            }
            Instant until = now.toInstant()
                    .plusSeconds(answer.path("expires_in").asInt(0))
                    .minus(MARGIN);
            KEPT.put(new TokenOwner(client, server.secret()), new KeptToken(token, until));
            return token;
        } catch (DeliveryFailure failure) {
            String problem = "No OAuth token. " + failure.problem();
            throw failure.isPermanent()
                    ? DeliveryFailure.permanent(problem)
                    : DeliveryFailure.temporary(problem, failure.retryAfter());
        }
    }
}
