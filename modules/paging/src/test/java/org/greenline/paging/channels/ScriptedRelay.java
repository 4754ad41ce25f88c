package org.greenline.paging.channels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLSocket;

/** An SMTP server on loopback for what GreenMail does not do: STARTTLS, a chosen reply to a command, and silence. */
final class ScriptedRelay implements AutoCloseable {
    static final String SILENCE = "";

    private static final int PATIENCE_MILLIS = 120_000;

    /** The commands, each marked "plain" or "tls". The end of a message's data counts as the command ".". */
    final List<String> heard = new CopyOnWriteArrayList<>();

    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final Map<String, String> script;

    ScriptedRelay(Map<String, String> script) throws IOException {
        this.script = script;
        listener.setSoTimeout(PATIENCE_MILLIS);
        new Thread(() -> {
                    try (Socket client = listener.accept()) {
                        client.setSoTimeout(PATIENCE_MILLIS);
                        say(client, "220 ready");
                        converse(client);
                    } catch (IOException e) {
                        heard.add("broken off");
                    }
                })
                .start();
    }

    int port() {
        return listener.getLocalPort();
    }

    private void converse(Socket client) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
        boolean inData = false;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (inData && !line.equals(".")) {
                continue;
            }
            String verb = line.split(" ", 2)[0];
            heard.add((client instanceof SSLSocket ? "tls " : "plain ") + verb);
            inData = verb.equals("DATA");
            say(client, script.getOrDefault(verb, usual(verb)).replace("ECHO", line));
            if (verb.equals("STARTTLS")) {
                converse(LoopbackCertificate.MADE.server().getSocketFactory().createSocket(client, null, true));
                return;
            }
        }
    }

    private static String usual(String verb) {
        return switch (verb) {
            case "EHLO" -> "250-relay\r\n250-STARTTLS\r\n250 AUTH PLAIN";
            case "STARTTLS" -> "220 go ahead";
            case "AUTH" -> "235 welcome";
            case "DATA" -> "354 go ahead";
            default -> "250 ok";
        };
    }

    private static void say(Socket client, String reply) throws IOException {
        if (!reply.equals(SILENCE)) {
            client.getOutputStream().write((reply + "\r\n").getBytes(ISO_8859_1));
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
