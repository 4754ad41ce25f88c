package org.greenline.schema.paging;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

/** A service that delivers pages. Only changed columns are written, so a worker cannot undo an admin's edit. */
@Entity
@Audited
@DynamicUpdate
public class PagingChannel extends NumberedRow {
    private String name;
    private boolean enabled;

    @Enumerated(EnumType.STRING)
    private Medium medium;

    private String endpoint;

    @Enumerated(EnumType.STRING)
    private MailSecurity security;

    private String account;
    private String sender;
    private String city;
    private String certificate;
    private int timeoutSeconds;

    @NotAudited
    private String sealedSecret = "";

    private @Nullable Instant secretSetAt;

    @NotAudited
    @SuppressWarnings("unused") // Read by queries.
    private @Nullable Instant restingUntil;

    protected PagingChannel() {}

    public PagingChannel(String name, boolean enabled, Hookup hookup) {
        setUp(name, enabled, hookup);
    }

    public final void setUp(String name, boolean enabled, Hookup hookup) {
        this.name = name;
        this.enabled = enabled;
        medium = hookup.medium();
        endpoint = hookup.endpoint();
        security = hookup.security();
        account = hookup.account();
        sender = hookup.sender();
        city = hookup.city();
        certificate = hookup.certificate();
        timeoutSeconds = hookup.timeoutSeconds();
        restingUntil = null;
    }

    public void keepSecret(String sealed, Instant now) {
        sealedSecret = sealed;
        secretSetAt = now;
    }

    public void forgetSecret() {
        sealedSecret = "";
        secretSetAt = null;
    }

    /** The server has asked to be left alone until then. */
    public void restUntil(Instant end) {
        restingUntil = end;
    }

    public Hookup hookup() {
        return new Hookup(medium, endpoint, security, account, sender, city, certificate, timeoutSeconds);
    }

    public String name() {
        return name;
    }

    public boolean enabled() {
        return enabled;
    }

    public Medium medium() {
        return medium;
    }

    public String sealedSecret() {
        return sealedSecret;
    }

    public @Nullable Instant secretSetAt() {
        return secretSetAt;
    }
}
