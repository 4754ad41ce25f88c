package org.greenline.resources;

import static org.assertj.core.api.Assertions.assertThat;

import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StatusTableTest {

    @ParameterizedTest
    @EnumSource
    void onlyAnAvailableUnitIsDispatchedOrAskedFor(UnitStatus from) {
        assertThat(StatusTable.allows(from, UnitStatus.DISPATCHED)).isEqualTo(from == UnitStatus.AVAILABLE);
        assertThat(StatusTable.allows(from, UnitStatus.REQUESTED)).isEqualTo(from == UnitStatus.AVAILABLE);
    }

    @ParameterizedTest
    @EnumSource
    void onlyAUnitOnAnIncidentArrives(UnitStatus from) {
        assertThat(StatusTable.allows(from, UnitStatus.ON_SCENE)).isEqualTo(from.onIncident());
    }

    @ParameterizedTest
    @EnumSource
    void theButtonsOfferOnlyWhatTheTableAllows(UnitStatus from) {
        assertThat(StatusTable.usualNext(from))
                .allMatch(to -> StatusTable.allows(from, to) && StatusTable.isReported(to));
    }
}
