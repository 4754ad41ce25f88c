package org.greenline.paging.channels;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.SocketFactory;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * Makes the mail library's sockets, so that a conversation can be ended at its deadline. The library's own time-outs
 * start again with every byte that it reads, and do not cover writing.
 */
final class MailSockets {

    private static final Logger LOG = Logger.getLogger(MailSockets.class.getName());

    private @Nullable Socket current;
    private boolean expired;

    /** Completing the result calls the deadline off. */
    synchronized CompletableFuture<Boolean> expireAfter(Duration allowed) {
        expired = false;
        CompletableFuture<Boolean> finished = new CompletableFuture<>();
        var unused = finished.completeOnTimeout(false, allowed.toMillis(), TimeUnit.MILLISECONDS)
                .thenAccept(inTime -> {
                    if (!inTime) {
                        expire();
                    }
                });
        return finished;
    }

    synchronized boolean hasExpired() {
        return expired;
    }

    /** Closes the socket under any TLS, which ends a blocked read or write at once. */
    synchronized void cut() {
        try {
            if (current != null) {
                current.close();
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The socket was broken already", e);
        }
    }

    SocketFactory plain() {
        return new SocketFactory() {
            @Override
            public Socket createSocket() {
                return track(new Socket());
            }

            @Override
            public Socket createSocket(String host, int port) {
                throw connectsItself();
            }

            @Override
            public Socket createSocket(String host, int port, InetAddress local, int localPort) {
                throw connectsItself();
            }

            @Override
            public Socket createSocket(InetAddress host, int port) {
                throw connectsItself();
            }

            @Override
            public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
                throw connectsItself();
            }
        };
    }

    SSLSocketFactory secure(SSLSocketFactory tls) {
        return new SSLSocketFactory() {
            @Override
            public Socket createSocket(Socket under, String host, int port, boolean autoClose) throws IOException {
                return tls.createSocket(track(under), host, port, autoClose);
            }

            @Override
            public String[] getDefaultCipherSuites() {
                return tls.getDefaultCipherSuites();
            }

            @Override
            public String[] getSupportedCipherSuites() {
                return tls.getSupportedCipherSuites();
            }

            @Override
            public Socket createSocket(String host, int port) {
                throw connectsItself();
            }

            @Override
            public Socket createSocket(String host, int port, InetAddress local, int localPort) {
                throw connectsItself();
            }

            @Override
            public Socket createSocket(InetAddress host, int port) {
                throw connectsItself();
            }

            @Override
            public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
                throw connectsItself();
            }
        };
    }

    private synchronized void expire() {
        expired = true;
        cut();
    }

    /** A slow look-up of the server's name can outlast the deadline, and then nothing may be sent. */
    private synchronized Socket track(Socket socket) {
        current = socket;
        if (expired) {
            cut();
        }
        return socket;
    }

    private static UnsupportedOperationException connectsItself() {
        return new UnsupportedOperationException("The mail library connects its sockets itself");
    }
}
