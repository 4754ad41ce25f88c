package org.greenline.web.viewstate;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.greenline.continuity.ViewStore;
import org.greenline.schema.continuity.StoredView;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class ViewStoreIT extends ContainerTest {
    private static final byte[] SOME = {1, 2, 3};

    private final String user = UUID.randomUUID().toString();

    @Inject
    ViewStore store;

    @Inject
    UserTransaction transaction;

    @PersistenceContext
    EntityManager entities;

    @Test
    void anOlderUploadMakesRoomBeforeASmallFormDoes() throws Exception {
        long large = ViewStore.BYTES_PER_ACCOUNT * 2 / 3;
        transaction.begin();
        stored("form", Duration.ofHours(3), 100);
        stored("old upload", Duration.ofHours(2), large);
        stored("new upload", Duration.ofHours(1), large);
        transaction.commit();

        store.add(user, user, SOME, SOME);

        assertThat(store.find(user + "old upload")).isEmpty();
        assertThat(store.find(user + "new upload")).isPresent();
        assertThat(store.find(user + "form")).isPresent();
    }

    @Test
    void anAccountKeepsOnlyItsLatestViewsAndNoneForEver() throws Exception {
        transaction.begin();
        for (int age = 1; age <= ViewStore.VIEWS_PER_ACCOUNT; age++) {
            stored("#" + age, ViewStore.LIFETIME.plusMinutes(age), 100);
        }
        transaction.commit();

        store.add(user, user, SOME, SOME);
        assertThat(store.find(user + "#" + ViewStore.VIEWS_PER_ACCOUNT)).isEmpty();
        assertThat(store.find(user + "#" + (ViewStore.VIEWS_PER_ACCOUNT - 1))).isPresent();

        store.removeExpired();
        assertThat(store.find(user + "#1")).isEmpty();
        assertThat(store.find(user).orElseThrow().texts().array()).isEqualTo(SOME);
    }

    private void stored(String name, Duration age, long bytes) {
        entities.persist(new StoredView(user + name, user, Instant.now().minus(age), bytes, SOME));
    }
}
