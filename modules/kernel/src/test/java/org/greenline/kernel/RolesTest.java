package org.greenline.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RolesTest {

    @Test
    void staffAreAdminsSupervisorsAndDispatchers() {
        assertThat(Roles.ALL)
                .filteredOn(role -> Roles.withDerived(List.of(role)).contains(Roles.STAFF))
                .containsExactly(Roles.ADMIN, Roles.SUPERVISOR, Roles.DISPATCHER);
    }

    @Test
    void everyRoleIsKeptAndCountsAsAnyRole() {
        assertThat(Roles.ALL)
                .allSatisfy(role -> assertThat(Roles.withDerived(List.of(role))).contains(role, Roles.ANY_ROLE));
    }

    @Test
    void nothingFollowsFromNoRole() {
        assertThat(Roles.withDerived(List.of())).isEmpty();
    }

    @Test
    void noAccountCanBeGivenADerivedRole() {
        assertThat(Roles.ALL).doesNotContain(Roles.STAFF, Roles.ANY_ROLE);
    }
}
