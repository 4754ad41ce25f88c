package org.greenline.schema.paging;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.stream.Stream;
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
    private String stateCode;
    private String tokenUrl;
    private String clientId;
    private String tokenScope;
    private int mostConnections;
    private int mostPerMinute;
    private String dailyTest = "";

    @NotAudited
    private @Nullable Instant nextTestAt;

    @NotAudited
    private String sealedSecret = "";

    private @Nullable Instant secretSetAt;

    @NotAudited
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
        stateCode = hookup.state();
        OAuthClient oauth = requireNonNullElse(hookup.oauth(), new OAuthClient("", "", ""));
        tokenUrl = oauth.tokenUrl();
        clientId = oauth.clientId();
        tokenScope = oauth.scope();
        mostConnections = hookup.limits().connections();
        mostPerMinute = hookup.limits().messagesPerMinute();
        restingUntil = null;
    }

    /** The time is the centre's, such as 08:00, or empty for no test. The present minute still counts as today's. */
    public void testDailyAt(String time, ZonedDateTime now) {
        if (!time.equals(dailyTest)) {
            dailyTest = time;
            scheduleTestAfter(now.minusMinutes(1));
        }
    }

    public void scheduleTestAfter(ZonedDateTime after) {
        nextTestAt = dailyTest.isEmpty()
                ? null
                : Stream.iterate(after.toLocalDate(), day -> day.plusDays(1))
                        .map(day -> day.atTime(LocalTime.parse(dailyTest)).atZone(after.getZone()))
                        .filter(after::isBefore)
                        .findFirst()
                        .orElseThrow()
                        .toInstant();
    }

    public String dailyTest() {
        return dailyTest;
    }

    public @Nullable Instant nextTestAt() {
        return nextTestAt;
    }

    public boolean restsAt(Instant now) {
        return restingUntil != null && restingUntil.isAfter(now);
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
        return new Hookup(
                medium,
                endpoint,
                security,
                account,
                sender,
                city,
                certificate,
                timeoutSeconds,
                stateCode,
                tokenUrl.isEmpty() ? null : new OAuthClient(tokenUrl, clientId, tokenScope),
                new ChannelLimits(mostConnections, mostPerMinute));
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
