package org.greenline.access.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.greenline.access.Profile;
import org.greenline.kernel.NotFound;
import org.greenline.schema.access.Account;

/** Finds and adds accounts. */
@ApplicationScoped
@Transactional
public class AccountStore {
    @PersistenceContext
    EntityManager entities;

    public Optional<Account> find(String username) {
        return find(username, LockModeType.NONE);
    }

    /** For a change: whoever else is changing the account finishes first. */
    public Account lock(String username) {
        return find(username, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(() -> new NotFound("There is no account with that user name."));
    }

    Optional<Account> lockProviderAccount(String subject) {
        return entities
                .createQuery("select a from Account a where a.providerSubject = :subject", Account.class)
                .setParameter("subject", subject)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** For a change that depends on the other accounts too. */
    public List<Account> lockAll() {
        return entities.createQuery("select a from Account a order by a.id", Account.class)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList();
    }

    public List<Account> all() {
        return entities.createQuery(
                        "select a from Account a left join fetch a.roles order by a.username", Account.class)
                .getResultList();
    }

    public Account add(Profile profile) {
        Account account = new Account(profile.username());
        profile.applyTo(account);
        entities.persist(account);
        return account;
    }

    private Optional<Account> find(String username, LockModeType lock) {
        String name = Profile.fold(username);
        if (!Profile.couldBeUsername(name)) {
            return Optional.empty();
        }
        return entities
                .createQuery("select a from Account a where a.username = :name", Account.class)
                .setParameter("name", name)
                .setLockMode(lock)
                .getResultList()
                .stream()
                .findFirst();
    }
}
