package org.greenline.access.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a server on loopback. */
class UserInfoEndpointTest {

    private static RSAKey key;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private Duration patience = Duration.ofSeconds(30);
    private volatile HttpHandler handler;
    private HttpServer server;
    private URI issuer;
    private @Nullable URI address;

    @BeforeAll
    static void makeKey() throws JOSEException {
        key = new RSAKeyGenerator(2048).generate();
    }

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Authorization"));
            try (exchange) {
                handler.handle(exchange);
            }
        });
        server.start();
        issuer = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/county");
        address = issuer.resolve("/userinfo");
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void theAccessTokenGoesInTheHeaderAndTheAnswerIsUtf8() throws IOException {
        answer(200, "application/json", "{\"sub\": \"relief\", \"name\": \"Relève\", \"groups\": [\"floor\"]}");

        assertThat(read()).containsEntry("name", "Relève").containsEntry("groups", List.of("floor"));
        assertThat(requests).containsExactly("GET /userinfo Bearer access");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | application/json | {"sub": "Relief"}          | its sub is not
            200 | application/json | {"groups": []}             | not valid
            200 | application/json | {"sub": "relief"           | not valid
            200 | application/json | []                         | not valid
            200 | application/json | ''                         | not valid
            200 | application/jwt  | nonsense                   | not valid
            200 | text/html        | <p>Down for repairs</p>    | not valid
            401 | application/json | {"error": "invalid_token"} | status 401
            404 | text/html        | <p>Not found</p>           | status 404
            503 | application/json | {"sub": "relief"}          | status 503
            302 | application/json | {"sub": "relief"}          | status 302
            """)
    void anAnswerThatCannotBeUsedIsAFailureWithItsCause(int status, String type, String body, String cause) {
        answer(status, type, body);

        assertFails(cause);
        assertThat(requests).hasSize(1);
    }

    @Test
    void aSignedAnswerIsUsedOnlyIfItIsFromTheProviderAndForThisClient() throws Exception {
        JWTClaimsSet right = claims().build();
        answer(200, "application/jwt", signed(right, key));
        assertThat(read()).containsEntry("groups", List.of("floor"));

        for (String wrong : List.of(
                signed(right, new RSAKeyGenerator(2048).generate()),
                signed(claims().audience("payroll").build(), key),
                signed(claims().issuer("https://other.invalid").build(), key),
                new PlainJWT(right).serialize())) {
            answer(200, "application/jwt", wrong);
            assertFails("not valid");
        }
        answer(200, "application/jwt", signed(claims().subject("other").build(), key));
        assertFails("its sub is not");
    }

    @Test
    void anAnswerThatTricklesIsGivenUp() {
        patience = Duration.ofMillis(500);
        handler = exchange -> {
            exchange.sendResponseHeaders(200, 0);
            for (int n = 0; n < 600; n++) {
                exchange.getResponseBody().write(' ');
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
        };

        assertFails("did not answer within 500 ms");
    }

    @Test
    void aDroppedConnectionIsAFailure() {
        handler = exchange -> {};

        assertFails("the request failed");
    }

    @Test
    void aProviderWithNoEndpointIsAFailure() {
        address = null;

        assertFails("no userinfo_endpoint");
    }

    @Test
    void theAccessTokenOfAnHttpsProviderIsNotSentInTheClear() {
        issuer = URI.create("https://sign-in.example.org");

        assertFails("not an https:// address");
        assertThat(requests).isEmpty();
    }

    private void assertFails(String cause) {
        assertThatIOException().isThrownBy(this::read).withMessageContaining(cause);
    }

    private Map<String, Object> read() throws IOException {
        IDTokenValidator idTokens = new IDTokenValidator(
                new Issuer(issuer), new ClientID("greenline"), JWSAlgorithm.RS256, new JWKSet(key.toPublicJWK()));
        return new UserInfoEndpoint(address, idTokens, patience).read(new BearerAccessToken("access"), "relief");
    }

    private void answer(int status, String type, String body) {
        handler = exchange -> {
            exchange.getResponseHeaders().set("Content-Type", type);
            exchange.getResponseHeaders().set("Location", "/moved");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        };
    }

    private JWTClaimsSet.Builder claims() {
        return new JWTClaimsSet.Builder()
                .issuer(issuer.toString())
                .audience("greenline")
                .subject("relief")
                .claim("groups", List.of("floor"));
    }

    private static String signed(JWTClaimsSet claims, RSAKey with) throws JOSEException {
        SignedJWT jwt = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims);
        jwt.sign(new RSASSASigner(with));
        return jwt.serialize();
    }
}
