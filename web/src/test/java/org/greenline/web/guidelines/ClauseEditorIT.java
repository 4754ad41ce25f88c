package org.greenline.web.guidelines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.greenline.web.guidelines.Drafting.addRule;
import static org.greenline.web.guidelines.Drafting.expect;
import static org.greenline.web.guidelines.Drafting.field;
import static org.greenline.web.guidelines.Drafting.follow;
import static org.greenline.web.guidelines.Drafting.pick;
import static org.greenline.web.guidelines.Drafting.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.greenline.web.harness.BrowserTest;
import org.junit.jupiter.api.Test;

class ClauseEditorIT extends BrowserTest {

    @Test
    void anAdminWritesRulesInANewDocumentByPickingAndReadsThemBack() {
        Page admin = signIn("admin");
        Drafting.startDocument(admin, "Drones.");
        String draft = admin.url();
        try {
            follow(admin, "Add a clause");
            field(admin, "Number").fill("2");
            field(admin, "Heading").fill("Drones");
            field(admin, "Wording").fill("A drone goes to a smoke check.");
            assertThat(admin.locator(".rule-kinds.fitting")).containsText("Says which units go first");
            addRule(admin, "Kind of unit");
            field(admin, "Code").fill("DRONE_TEAM");
            field(admin, "Name").fill("drone team");
            assertThat(admin.locator(".reads")).hasText("DRONE_TEAM is a kind of unit, called “drone team”.");
            press(admin, "Done with this rule");

            aCardTakesTheUnsavedKindAndNoMadeUpOne(admin);
            factsArePickedAndRemovedByKeyboard(admin);

            press(admin, "Remove rule 2, Run card");
            assertThat(admin.locator(".rule-removed")).containsText("STRUC in the area of GTN");
            press(admin, "Put it back");
            assertThat(admin.locator(".rule-list li")).hasCount(3);
            assertAccessible(admin);
            press(admin, "Save clause");
            expect(admin, "Clause 2 saved");
            follow(admin, "2 Drones");
            press(admin, "Edit rule 2, Run card");
            assertThat(field(admin, "Kind")).hasValue("DRONE_TEAM");
            press(admin, "Done with this rule");
            assertThat(admin.locator(".rule-list li")).hasCount(3);
            assertThat(admin.getByText("Rules changed, not yet saved")).hasCount(0);
        } finally {
            Drafting.discard(admin, draft);
        }
    }

    private void aCardTakesTheUnsavedKindAndNoMadeUpOne(Page admin) {
        addRule(admin, "Run card");
        pick(field(admin, "Type"), "STRUC");
        pick(field(admin, "Agency"), "GTN");
        press(admin, "Add one to Needs");
        field(admin, "Count").fill("1");
        Locator kind = field(admin, "Kind");
        kind.fill("Quadcopter");
        press(admin, "Done with this rule");
        assertThat(kind)
                .hasAccessibleDescription(Pattern.compile("The kind of unit.*“Quadcopter” is not a kind of unit"));

        pick(kind, "DRONE_TEAM");
        assertThat(admin.locator(".reads")).hasText("STRUC in the area of GTN gets 1 × drone team.");
        press(admin, "Done with this rule");
    }

    private void factsArePickedAndRemovedByKeyboard(Page admin) {
        addRule(admin, "Criterion");
        pick(field(admin, "Type"), "VEHF");
        field(admin, "Weight").fill("90");
        assertThat(field(admin, "Weight")).hasAccessibleDescription(Pattern.compile("Just above: .*Just below: "));
        field(admin, "Reason").fill("A test");
        Locator facts = field(admin, "The call has all of");
        for (String fact : new String[] {"a vehicle on fire", "an explosion"}) {
            facts.pressSequentially(fact);
            assertThat(admin.locator(".ui-autocomplete-item.ui-state-highlight:visible"))
                    .hasText(fact);
            facts.press("Enter");
        }
        assertThat(admin.locator(".reads")).containsText("has “a vehicle on fire” and “an explosion”.");
        assertAccessible(admin);

        field(admin, "Remove a vehicle on fire").press("Enter");
        assertThat(admin.locator(".reads")).containsText("when the call has “an explosion”.");
        press(admin, "Done with this rule");
    }
}
