package org.greenline.web.paging;

import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A real SMTP server on loopback, with a channel that signs in to it. */
public final class LocalMailServer implements AutoCloseable {
    static final String ACCOUNT = "cad";

    private final GreenMail server;
    private final SampleChannel channel;

    private LocalMailServer(GreenMail server, SampleChannel channel) {
        this.server = server;
        this.channel = channel;
    }

    /** The medium is EMAIL or CADPAGE. */
    public static LocalMailServer open(String medium) {
        GreenMail server = startServer();
        return new LocalMailServer(
                server,
                new SampleChannel(Map.of(
                        "medium",
                        medium,
                        "endpoint",
                        "127.0.0.1:" + server.getSmtp().getPort(),
                        "security",
                        "NONE",
                        "account",
                        ACCOUNT,
                        "sender",
                        "cad@example.test",
                        "city",
                        "Sonoma County")));
    }

    static GreenMail startServer() {
        ServerSetup loopback = new ServerSetup(0, "127.0.0.1", "smtp");
        loopback.setServerStartupTimeout(60_000);
        GreenMail server = new GreenMail(loopback);
        server.start();
        server.setUser("cad@example.test", ACCOUNT, SampleChannel.SECRET);
        return server;
    }

    /** As {@link SampleChannel#list}. */
    public LocalMailServer list(String audience, String subject, String address) {
        channel.list(audience, subject, address);
        return this;
    }

    /** The first mail to this address. */
    public String awaitBody(String address) {
        return awaitBodies(address, 1).get(0);
    }

    public List<String> awaitBodies(String address, int count) {
        return await().atMost(Duration.ofSeconds(60)).until(() -> bodies(address), all -> all.size() >= count);
    }

    /** What has come for this address so far, oldest first. */
    public List<String> bodies(String address) {
        try {
            List<String> bodies = new ArrayList<>();
            // By mailbox, since a blind copy does not name its address.
            for (MimeMessage mail : server.findReceivedMessages(
                            user -> user.getEmail().equals(address), any -> true)
                    .toList()) {
                bodies.add(mail.getContent().toString());
            }
            return bodies;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (MessagingException e) {
            throw new IllegalStateException(e);
        }
    }

    List<MimeMessage> received() {
        return List.of(server.getReceivedMessages());
    }

    SampleChannel channel() {
        return channel;
    }

    @Override
    public void close() {
        channel.close();
        server.stop();
    }
}
