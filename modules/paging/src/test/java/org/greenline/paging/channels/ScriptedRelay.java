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

/** An SMTP server on loopback for what GreenMail does not do: STARTTLS, XOAUTH2, a chosen reply to a command, and stalling. */
final class ScriptedRelay implements AutoCloseable {

    static final String SILENCE = "";

    /** A reply that never ends, but never pauses for long. */
    static final String TRICKLE = "trickle";

    /** Invites the message, and reads none of it. */
    static final String NO_READING = "354 and then nothing";

    /** Accepts, and then closes the connection. */
    static final String HANG_UP = "250 and goodbye";

    private static final int PATIENCE_MILLIS = 120_000;

    /** The commands, each marked "plain" or "tls". The end of a message's data counts as the command ".". */
    final List<String> heard = new CopyOnWriteArrayList<>();

    /** Every line, with those of the messages. */
    final List<String> lines = new CopyOnWriteArrayList<>();

    private final List<Socket> clients = new CopyOnWriteArrayList<>();

    /** Held, because the garbage collector closes a TLS socket that nothing refers to, as after NO_READING. */
    private final List<Socket> secured = new CopyOnWriteArrayList<>();

    private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final Map<String, String> script;

    /** The script gives the reply to a whole line, or else to its verb. */
    ScriptedRelay(Map<String, String> script) throws IOException {
        this.script = script;
        listener.setSoTimeout(PATIENCE_MILLIS);
        new Thread(this::serve).start();
    }

    int port() {
        return listener.getLocalPort();
    }

    int connections() {
        return clients.size();
    }

    private void serve() {
        try {
            while (true) {
                Socket client = listener.accept();
                clients.add(client);
                new Thread(() -> greet(client)).start();
            }
        } catch (IOException e) {
            heard.add("stopped");
        }
    }

    private void greet(Socket client) {
        try {
            client.setSoTimeout(PATIENCE_MILLIS);
            say(client, "220 ready");
            converse(client);
        } catch (IOException | InterruptedException e) {
            heard.add("broken off");
        }
    }

    private void converse(Socket client) throws IOException, InterruptedException {
        BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
        boolean inData = false;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            lines.add(line);
            if (inData && !line.equals(".")) {
                continue;
            }
            String verb = line.split(" ", 2)[0];
            heard.add((client instanceof SSLSocket ? "tls " : "plain ") + verb);
            inData = verb.equals("DATA");
            String reply = script.getOrDefault(line, script.getOrDefault(verb, usual(verb)));
            say(client, reply.replace("ECHO", line));
            if (reply.equals(HANG_UP)) {
                client.close();
            }
            if (reply.equals(NO_READING) || reply.equals(HANG_UP)) {
                return;
            } else if (verb.equals("STARTTLS")) {
                Socket secure =
                        LoopbackCertificate.MADE.server().getSocketFactory().createSocket(client, null, true);
                secured.add(secure);
                converse(secure);
                return;
            }
        }
    }

    private static String usual(String verb) {
        return switch (verb) {
            case "EHLO" -> "250-relay\r\n250-STARTTLS\r\n250 AUTH PLAIN XOAUTH2";
            case "STARTTLS" -> "220 go ahead";
            case "AUTH" -> "235 welcome";
            case "DATA" -> "354 go ahead";
            default -> "250 ok";
        };
    }

    private static void say(Socket client, String reply) throws IOException, InterruptedException {
        while (reply.equals(TRICKLE)) {
            client.getOutputStream().write("250-wait\r\n".getBytes(ISO_8859_1));
            Thread.sleep(50);
        }
        if (!reply.equals(SILENCE)) {
            client.getOutputStream().write((reply + "\r\n").getBytes(ISO_8859_1));
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket client : clients) {
            client.close();
        }
        secured.clear();
    }
}
