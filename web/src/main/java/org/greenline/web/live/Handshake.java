package org.greenline.web.live;

import jakarta.websocket.HandshakeResponse;
import jakarta.websocket.Session;
import jakarta.websocket.server.HandshakeRequest;
import jakarta.websocket.server.ServerEndpointConfig;
import java.util.List;
import java.util.Objects;
import org.greenline.web.security.ConsoleCookie;

/** Keeps the sign-in's secret with the connection, which outlasts the request that opened it. */
public class Handshake extends ServerEndpointConfig.Configurator {
    private static final String SECRET = Handshake.class.getName();

    static String secretOf(Session socket) {
        return Objects.toString(socket.getUserProperties().get(SECRET), "");
    }

    @Override
    public void modifyHandshake(ServerEndpointConfig connection, HandshakeRequest request, HandshakeResponse response) {
        String cookies = String.join(";", request.getHeaders().getOrDefault("Cookie", List.of()));
        connection
                .getUserProperties()
                .put(SECRET, ConsoleCookie.SESSION.read(cookies).orElse(""));
    }
}
