package org.greenline.schema.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;

/** A sign-in at a console. It lives here so that it outlasts a restart and every node knows it. */
@Entity
public class ConsoleSession {
    @Id
    private String digest;

    @ManyToOne(optional = false)
    private Account account;

    private Instant startedAt;
    private Instant lastUsedAt;

    protected ConsoleSession() {}

    public ConsoleSession(String digest, Account account, Instant now) {
        this.digest = digest;
        this.account = account;
        this.startedAt = now;
        this.lastUsedAt = now;
    }

    public Account account() {
        return account;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public Instant lastUsedAt() {
        return lastUsedAt;
    }
}
