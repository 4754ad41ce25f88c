package org.greenline.schema.access;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.greenline.schema.database.NumberedRow;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

/** Someone who may sign in. An account is disabled, never deleted or renamed, since the logs name it. */
@Entity
@Audited
public class Account extends NumberedRow {
    private String username;
    private String displayName;
    private String title = "";
    private String agencyCode = "";
    private boolean enabled = true;

    @NotAudited
    private String passwordHash = "";

    @NotAudited
    private @Nullable String providerSubject;

    @Enumerated(EnumType.STRING)
    private PasswordOrigin passwordOrigin = PasswordOrigin.NONE;

    @ElementCollection
    @CollectionTable(name = "account_role", joinColumns = @JoinColumn(name = "account_id"))
    @Column(name = "role_name", nullable = false)
    private Set<String> roles = new HashSet<>();

    protected Account() {}

    public Account(String username) {
        this.username = username;
        this.displayName = username;
    }

    public void describe(String displayName, String title, String agencyCode) {
        this.displayName = displayName;
        this.title = title;
        this.agencyCode = agencyCode;
    }

    public void holdRoles(Collection<String> held) {
        roles.retainAll(held);
        roles.addAll(held);
    }

    public void allowSignIn(boolean allowed) {
        enabled = allowed;
    }

    public void replacePassword(String hash, PasswordOrigin origin) {
        passwordHash = hash;
        passwordOrigin = origin;
    }

    public void belongTo(String providerSubject) {
        this.providerSubject = providerSubject;
    }

    /** Whether the identity provider signs its owner in, and sets its roles. */
    public boolean fromProvider() {
        return providerSubject != null;
    }

    public String username() {
        return username;
    }

    public String displayName() {
        return displayName;
    }

    public String title() {
        return title;
    }

    public String agencyCode() {
        return agencyCode;
    }

    public boolean enabled() {
        return enabled;
    }

    public String passwordHash() {
        return passwordHash;
    }

    public PasswordOrigin passwordOrigin() {
        return passwordOrigin;
    }

    public Set<String> roles() {
        return Set.copyOf(roles);
    }
}
