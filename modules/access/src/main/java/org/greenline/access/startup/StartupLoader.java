package org.greenline.access.startup;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.SystemException;
import jakarta.transaction.UserTransaction;
import org.eclipse.microprofile.config.ConfigProvider;
import org.greenline.continuity.Stamps;
import org.greenline.kernel.CentreStarting;
import org.greenline.schema.continuity.Stamp.Subject;

/** Opens the centre: in one transaction, before the first request, every module loads what it lacks. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
public class StartupLoader {
    @Inject
    Stamps stamps;

    @Inject
    Event<CentreStarting> starting;

    @Resource
    UserTransaction transaction;

    /** Commits by itself. The container would commit outside the application, and only log a failure. */
    @PostConstruct
    void load() {
        boolean demo = ConfigProvider.getConfig()
                .getOptionalValue("greenline.demo", Boolean.class)
                .orElse(false);
        try {
            transaction.begin();
            try {
                stamps.hold(Subject.OPENING);
                starting.fire(new CentreStarting(demo));
            } catch (RuntimeException e) {
                transaction.rollback();
                throw e;
            }
            transaction.commit();
        } catch (NotSupportedException
                | SystemException
                | RollbackException
                | HeuristicMixedException
                | HeuristicRollbackException e) {
            throw new IllegalStateException("The start-up tasks failed", e);
        }
    }
}
