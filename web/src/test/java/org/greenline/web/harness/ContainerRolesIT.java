package org.greenline.web.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJBAccessException;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.greenline.access.Caller;
import org.greenline.kernel.Roles;
import org.junit.jupiter.api.Test;

/** Tests of role checks mean something only if the container treats {@code as} like a sign-in. */
public class ContainerRolesIT extends ContainerTest {

    @Inject
    AdminOnly adminOnly;

    @Test
    void aCallerWithTheRoleIsLetInUnderTheirName() {
        assertThat(as("night-admin", Roles.ADMIN, adminOnly::caller)).isEqualTo("night-admin");
    }

    @Test
    void anotherRoleIsRefused() {
        assertThatThrownBy(() -> as("liaison", Roles.LIAISON, adminOnly::caller))
                .isInstanceOf(EJBAccessException.class);
    }

    @Test
    void theRoleEndsWithTheWork() {
        runAs("night-admin", Roles.ADMIN, adminOnly::caller);
        assertThatThrownBy(adminOnly::caller).isInstanceOf(EJBAccessException.class);
    }

    @Stateless
    public static class AdminOnly {
        @Inject
        Caller caller;

        @RolesAllowed(Roles.ADMIN)
        public String caller() {
            return caller.name();
        }
    }
}
