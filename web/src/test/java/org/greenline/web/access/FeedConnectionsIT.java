package org.greenline.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Centre;
import org.junit.jupiter.api.Test;

/** The races in opening a socket are rare, so it takes many sockets to meet one. */
class FeedConnectionsIT extends ApiTest {
    private static final int ROUNDS = 1000;

    @Test
    void everySocketIsServedHoweverTheOneBeforeItEnded() throws Exception {
        Console console = Console.signedIn("dispatcher", Centre.PASSWORD);
        for (int round = 0; round < ROUNDS; round++) {
            FeedClient.abandon(console, round % 3 > 0);
            try (FeedClient feed = FeedClient.of(console)) {
                feed.say("beat");
                assertThat(feed.next()).as("greeting in round %d", round).isEqualTo("ready");
                assertThat(feed.next()).as("echo in round %d", round).isEqualTo("beat");
                if (round % 2 == 0) {
                    feed.sayGoodbye();
                }
            }
        }
    }

    @Test
    void aClientThatWaitsToBeGreetedIsGreetedOnce() throws Exception {
        try (FeedClient feed = FeedClient.of(Console.signedIn("dispatcher", Centre.PASSWORD))) {
            assertThat(feed.next()).isEqualTo("ready");
            feed.say("beat");
            assertThat(feed.next()).isEqualTo("beat");
        }
    }
}
