package org.greenline.schema.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;
import org.jspecify.annotations.Nullable;

/** The answer given to a request that carried an idempotency key, committed with that request's effects. */
@Entity
public class Receipt extends NumberedRow {
    @Column(updatable = false)
    private String caller;

    @Column(updatable = false)
    private String idempotencyKey;

    private String fingerprint;

    @Column(updatable = false)
    private Instant receivedAt;

    private int status;
    private @Nullable String contentType;
    private @Nullable String location;
    private byte[] body = {};

    protected Receipt() {}

    public Receipt(String caller, String idempotencyKey, String fingerprint, Instant receivedAt) {
        this.caller = caller;
        this.idempotencyKey = idempotencyKey;
        this.fingerprint = fingerprint;
        this.receivedAt = receivedAt;
    }

    public void answer(int status, @Nullable String contentType, @Nullable String location, byte[] body) {
        this.status = status;
        this.contentType = contentType;
        this.location = location;
        this.body = body.clone();
    }

    public String fingerprint() {
        return fingerprint;
    }

    public int status() {
        return status;
    }

    public @Nullable String contentType() {
        return contentType;
    }

    public @Nullable String location() {
        return location;
    }

    public byte[] body() {
        return body.clone();
    }
}
