package org.greenline.web.paging;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import org.greenline.paging.channels.ChannelSettingsCheck;
import org.greenline.paging.channels.Secret;
import org.greenline.paging.setup.Switchboard;
import org.greenline.schema.paging.ChannelLimits;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.OAuthClient;
import org.jspecify.annotations.Nullable;

/** A channel while it is being typed. */
public class ChannelForm implements Serializable {
    private final Medium medium;
    private String name = "";
    private boolean enabled = true;
    private String endpoint = "";
    private MailSecurity security = MailSecurity.STARTTLS;
    private String account = "";
    private String sender = "";
    private String city = "";
    private String certificate = "";
    private @Nullable Integer timeoutSeconds = ChannelSettingsCheck.USUAL_TIMEOUT;
    private String state = "";
    private String tokenUrl = "";
    private String clientId = "";
    private String scope = "";
    private @Nullable Integer connections;
    private @Nullable Integer messagesPerMinute;
    private String dailyTest = "";
    private transient @Nullable String secret;

    ChannelForm(Medium medium) {
        this.medium = medium;
    }

    ChannelForm(Switchboard.Settings channel) {
        Hookup hookup = channel.hookup();
        medium = hookup.medium();
        name = channel.name();
        enabled = channel.enabled();
        endpoint = hookup.endpoint();
        security = hookup.security();
        account = hookup.account();
        sender = hookup.sender();
        city = hookup.city();
        certificate = hookup.certificate();
        timeoutSeconds = hookup.timeoutSeconds();
        state = hookup.state();
        OAuthClient oauth = hookup.oauth();
        if (oauth != null) {
            tokenUrl = oauth.tokenUrl();
            clientId = oauth.clientId();
            scope = oauth.scope();
        }
        ChannelLimits limits = hookup.limits();
        connections = limits.connections() == 0 ? null : limits.connections();
        messagesPerMinute = limits.messagesPerMinute() == 0 ? null : limits.messagesPerMinute();
        dailyTest = channel.dailyTest();
    }

    /** Gives the secret up, so that it does not stay in the session. */
    Secret takeSecret() {
        Secret typed = secret == null ? Secret.NONE : new Secret(secret);
        secret = null;
        return typed;
    }

    Switchboard.Settings toSettings() {
        int timeout = timeoutSeconds == null ? ChannelSettingsCheck.USUAL_TIMEOUT : timeoutSeconds;
        return new Switchboard.Settings(
                name,
                enabled,
                new Hookup(
                        medium,
                        endpoint,
                        security,
                        account,
                        sender,
                        city,
                        certificate,
                        timeout,
                        state,
                        (tokenUrl + clientId + scope).isEmpty() ? null : new OAuthClient(tokenUrl, clientId, scope),
                        new ChannelLimits(
                                requireNonNullElse(connections, 0), requireNonNullElse(messagesPerMinute, 0))),
                dailyTest);
    }

    public Medium getMedium() {
        return medium;
    }

    /** Never what was typed. */
    public String getSecret() {
        return "";
    }

    public void setSecret(String secret) {
        this.secret = secret;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public boolean isEnabled() {
        return enabled;
    }

    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    public String getEndpoint() {
        return endpoint;
    }

    public void setEndpoint(String endpoint) {
        this.endpoint = endpoint;
    }

    public MailSecurity getSecurity() {
        return security;
    }

    public void setSecurity(MailSecurity security) {
        this.security = security;
    }

    public String getAccount() {
        return account;
    }

    public void setAccount(String account) {
        this.account = account;
    }

    public String getSender() {
        return sender;
    }

    public void setSender(String sender) {
        this.sender = sender;
    }

    public String getCity() {
        return city;
    }

    public void setCity(String city) {
        this.city = city;
    }

    public String getCertificate() {
        return certificate;
    }

    public void setCertificate(String certificate) {
        this.certificate = certificate;
    }

    public String getState() {
        return state;
    }

    public void setState(String state) {
        this.state = state;
    }

    public String getTokenUrl() {
        return tokenUrl;
    }

    public void setTokenUrl(String tokenUrl) {
        this.tokenUrl = tokenUrl;
    }

    public String getClientId() {
        return clientId;
    }

    public void setClientId(String clientId) {
        this.clientId = clientId;
    }

    public String getScope() {
        return scope;
    }

    public void setScope(String scope) {
        this.scope = scope;
    }

    public String getDailyTest() {
        return dailyTest;
    }

    public void setDailyTest(String dailyTest) {
        this.dailyTest = dailyTest;
    }

    public @Nullable Integer getConnections() {
        return connections;
    }

    public void setConnections(@Nullable Integer connections) {
        this.connections = connections;
    }

    public @Nullable Integer getMessagesPerMinute() {
        return messagesPerMinute;
    }

    public void setMessagesPerMinute(@Nullable Integer messagesPerMinute) {
        this.messagesPerMinute = messagesPerMinute;
    }

    public @Nullable Integer getTimeoutSeconds() {
        return timeoutSeconds;
    }

    public void setTimeoutSeconds(@Nullable Integer timeoutSeconds) {
        this.timeoutSeconds = timeoutSeconds;
    }
}
