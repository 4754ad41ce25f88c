package org.greenline.allcall.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.allcall.SampleCounty.MANUAL;

import java.util.List;
import org.greenline.allcall.Ask;
import org.greenline.allcall.SampleCounty;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.muster.Region;
import org.greenline.allcall.muster.SlotFiller;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.Apparatus;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Position;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.StagingArea;
import org.junit.jupiter.api.Test;

class BroadcastPlanTest {
    private static final Position GLEN_ELLEN = new Position(38.364, -122.524);

    private final AllCallSituation at = situation();

    private static AllCallSituation situation() {
        AllCallRules rules = AllCallRules.of(MANUAL);
        County county = SampleCounty.without();
        Apparatus apparatus = rules.apparatusFor(new EventCode("VEG"));
        AllCall call = new AllCall(
                1, "XSN_ALL_CALL", apparatus.event(), new StagingArea("Sample Field", "1 Main St", "", "Capt. Sample"));
        return new AllCallSituation(
                MANUAL,
                county,
                new SlotFiller(rules, county, apparatus, GLEN_ELLEN, List.of()),
                new BroadcastText(call, apparatus, "Control 3"),
                GLEN_ELLEN);
    }

    private BroadcastPlan plan(Integer needed, String kind, Integer... regions) {
        return BroadcastPlan.of(
                new Ask(new Ask.RequestedBy("duty officer", "Sample"), List.of(regions), needed, kind), at);
    }

    @Test
    void theBroadcastGivesTheRegionsTheNumbersTheStagingAreaAndWhoAsked() {
        assertThat(plan(null, null, 9, 7, 8, 7).broadcast())
                .isEqualTo("XSN_ALL_CALL. 3-Region All-Call: Regions 7, 8 & 9. 16 engines needed for a vegetation fire,"
                        + " Type 3 preferred. Report to Sample Field Staging, 1 Main St. Staging area manager: to be named,"
                        + " with Capt. Sample. Status on Control 3. Requested by Sample (Duty officer)."
                        + " Agencies, confirm or decline each unit with dispatch.");
    }

    @Test
    void theClosestRegionsThatCoverTheNeedAreSuggested() {
        assertThat(at.regions()).extracting(Region::number).containsExactly(3, 7, 9, 8, 5, 6, 4);
        assertThatThrownBy(() -> plan(12, null)).isInstanceOf(BadInput.class).hasMessageContaining("3, 7 & 9");
    }

    @Test
    void anExpansionAddsOnlyItsOwnUnitsAndCallsNoRegionTwice() {
        plan(null, null, 7);
        BroadcastPlan further = plan(4, null, 3);

        assertThat(further.broadcast()).startsWith("XSN_ALL_CALL, expanded to Region 3. 4 more engines needed");
        assertThat(further.slots()).hasSize(6).allMatch(slot -> slot.taskForce().equals("TF3"));
        assertThatThrownBy(() -> plan(null, null, 7)).isInstanceOf(Conflict.class);
    }

    @Test
    void anyAvailableResourceCanBeAskedForOnlyOnceTheTaskForcesAreUsedUp() {
        plan(null, null, 3, 4, 5, 6, 7, 8);
        assertThatThrownBy(() -> plan(2, "water_tender")).hasMessageContaining("18.9.2.1");

        plan(null, null, 9);
        assertThat(plan(2, "water_tender").slots())
                .hasSize(2)
                .allMatch(slot -> slot.unit().kind().equals("WATER_TENDER"));
        assertThatThrownBy(() -> plan(2, "zeppelin")).hasMessageContaining("WATER_TENDER");
        assertThatThrownBy(() -> plan(null, null)).hasMessageContaining("how many");
        assertThatThrownBy(() -> plan(201, null)).hasMessageContaining("1 to 200");
    }
}
