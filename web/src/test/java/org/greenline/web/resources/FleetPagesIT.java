package org.greenline.web.resources;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.assertj.core.api.Assertions;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Widgets;
import org.junit.jupiter.api.Test;

class FleetPagesIT extends BrowserTest {
    @Test
    void anIdentifierIsExplainedAsItIsTypedAndAWrongOneIsCorrected() {
        Page page = signIn("dispatcher");
        page.navigate("/resources/identifiers.xhtml");
        Locator reading = page.locator(".reading");

        field(page, "Identifier").fill("engine seventy-five ninety-five");
        assertThat(reading).containsText("The word and the number disagree");
        assertThat(reading.locator("tbody tr"))
                .containsText(new String[] {"Engine", "Policy 6 §6.6.1", "water tender"});
        choose(page, "Agency", "HEA · Healdsburg FD");
        choose(page, "Kind", "truck");
        assertThat(page.locator("#free tbody")).containsText("T6351");
        assertAccessible(page);
        screenshot(page, "identifiers");

        field(page, "Identifier").fill("Medic 650");
        assertThat(reading).containsText("Not valid");
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("MEDIC649"))
                .click();
        assertThat(reading).containsText("Medic six forty-nine");

        field(page, "Identifier").fill("E1");
        field(page, "Identifier").press("Enter");
        assertThat(reading).containsText("“Engine one”");
    }

    @Test
    void aSupervisorSetsUpAnAgencyItsStationAndCrossStaffedUnits() {
        // Units are never deleted, so each run needs an agency of its own.
        String code = "Z" + UUID.randomUUID().toString().substring(0, 6).toUpperCase(Locale.ROOT);
        String station = code + " <b>Ridge</b>";
        Page page = signIn("supervisor");

        page.navigate("/resources/agencies.xhtml");
        field(page, "Code").fill(code);
        field(page, "Name").fill("Ridge VFD");
        press(page, "Add agency", "Saved Ridge VFD.");

        page.navigate("/resources/stations.xhtml");
        Widgets.pick(page, "Agency", code + " · Ridge VFD");
        field(page, "Number").fill("1");
        field(page, "Name").fill(station);
        field(page, "Position").fill("up the hill");
        press(page, "Add station", "Give latitude and longitude");
        field(page, "Position").fill("12 Oak St, Graton");
        press(page, "Add station", "only roughly, at Graton");
        field(page, "Position").fill("41.9, -120.1");
        press(page, "Add station", "Saved " + station + ".");

        page.navigate("/resources/units.xhtml");
        field(page, "Find").fill(code);
        assertThat(page.locator(".rows")).containsText("No unit has those words");
        startUnit(page, code + " 1 · " + station, "engine", "Ridge 1");
        press(page, "Add unit", "give a reason to register it outside the numbering scheme");
        assertThat(field(page, "Designator")).hasValue("Ridge 1");
        field(page, "Reason for being outside the numbering scheme").fill("New numbering");
        field(page, "Aliases").fill("engine 7280");
        choose(page, "Level of care", "ALS");
        press(page, "Add unit", "Saved RIDGE1.");

        startUnit(page, code + " 1 · " + station, "water tender", "Ridge 2");
        field(page, "Reason for being outside the numbering scheme").fill("New numbering");
        field(page, "RIDGE1").check();
        press(page, "Add unit", "Saved RIDGE2.");
        assertThat(page.locator(".rows tbody tr"))
                .containsText(new String[] {"Crew shared with RIDGE2. Also E7280.", station});

        press(page, "Edit RIDGE1", "Edit unit");
        assertThat(field(page, "RIDGE2")).isChecked();
        assertThat(field(page, "Level of care")).hasValue("ADVANCED");
        assertThat(page.locator(".rows")).containsText("ALS engine");
        assertAccessible(page);
        pressAndConfirm(page, "Retire", "RIDGE1", "Retired RIDGE1.");
        assertThat(page.locator(".rows")).not().containsText("Crew shared");
        field(page, "Retired units").check();
        press(page, "Reinstate RIDGE1", "RIDGE1 is back in the fleet.");
        field(page, "Retired units").uncheck();
        assertThat(page.locator(".rows tbody tr")).hasCount(2);
        for (String unit : List.of("RIDGE1", "RIDGE2")) {
            press(page, "Edit " + unit, "Edit unit");
            pressAndConfirm(page, "Retire", unit, "Retired " + unit + ".");
        }
    }

    @Test
    void anAdminAddsCorrectsAndRemovesAPlace() {
        Page page = signIn("admin");
        page.navigate("/resources/places.xhtml");
        field(page, "Find").fill("quarry");
        assertThat(page.locator(".rows")).containsText("No place has those words");

        field(page, "Name").fill("Old Quarry");
        field(page, "Also known as").fill("doran bch");
        field(page, "Position").fill("38°30'N 122°45'W");
        press(page, "Add place", "already means Doran Beach");
        field(page, "Also known as").fill("The Pit");
        press(page, "Add place", "38.500, -122.750");

        press(page, "Edit Old Quarry", "Edit place");
        field(page, "In the State Responsibility Area").check();
        press(page, "Save", "New place");
        assertThat(page.locator(".rows tbody")).containsText("Yes");
        press(page, "Edit Old Quarry", "Edit place");
        pressAndConfirm(page, "Remove", "Old Quarry", "Removed Old Quarry.");
    }

    @Test
    void aStationIsFoundInASortedListAndLeavesItsRosterOnlyAfterAQuestion() {
        Page page = signIn("admin");
        page.setViewportSize(1280, 720);
        page.navigate("/resources/stations.xhtml");
        page.locator(".ui-paginator-next").press("Enter");
        assertThat(page.locator(".ui-paginator")).containsText("26 to 50 of");
        Widgets.find(page, "srs");
        Locator byNumber = page.locator("th", new Page.LocatorOptions().setHasText("Number"));
        for (String order : List.of("ascending", "descending")) {
            byNumber.press("Enter");
            assertThat(byNumber).hasAttribute("aria-sort", order);
        }
        Widgets.awaitAnswers(page);
        Assertions.assertThat(page.locator(".rows tbody td:nth-child(2)").allInnerTexts())
                .map(Integer::valueOf)
                .hasSizeGreaterThan(2)
                .isSortedAccordingTo(Comparator.reverseOrder());

        page.locator(".rows tr:has(td:nth-child(2):text-is('6')) button").click();
        assertThat(field(page, "Number")).hasValue("6");
        String name = field(page, "Name").inputValue();
        press(page, "Remove", "");
        assertThat(page.locator(".ui-confirm-dialog")).containsText("It drops off the roster of TF3");
        assertAccessible(page);
        page.keyboard().press("Escape");

        String position = field(page, "Position").inputValue();
        field(page, "Position").fill(position.replace("-122.", "-121."));
        press(page, "Save", "Not saved yet. That is 54 miles from where the station is now");
        field(page, "Position").fill(position);
        field(page, "Number").fill("66");
        press(page, "Save", "Not saved yet. The roster of TF3 names this station as number 6");
        assertThat(page.locator(".rows tbody")).not().containsText("66");
        try {
            press(page, "Renumber it anyway", "no longer on the roster of TF3");
            assertThat(page.locator(".rows tbody tr").first()).containsText(name);
        } finally {
            press(page, "Edit " + name, "Edit station");
            field(page, "Number").fill("6");
            press(page, "Save", "New station");
        }
    }

    @Test
    void aLiaisonReadsEveryRegisterAndIsOfferedNoForm() {
        Page page = signIn("liaison");
        for (String register : List.of("agencies", "stations", "places", "units")) {
            page.navigate("/resources/" + register + ".xhtml");

            Widgets.find(page, "healdsburg");
            assertThat(page.locator(".rows tbody")).containsText("Healdsburg");
            assertThat(page.locator(".rows")).containsText("sample");
            assertThat(page.locator("#entry, .rows tbody button")).hasCount(0);
        }
    }

    @Test
    void theFormsOfTheSmallerRegistersAreAccessible() {
        Page page = signIn("admin");
        page.navigate("/resources/agencies.xhtml");
        assertAccessible(page);
        for (String register : List.of("stations", "places")) {
            page.navigate("/resources/" + register + ".xhtml");
            field(page, "Find").fill("bodega bay");
            assertThat(page.locator(".rows tbody tr")).hasCount(1);
            assertAccessible(page);
        }
    }

    private static void startUnit(Page page, String station, String kind, String designator) {
        Widgets.pick(page, "Station", station);
        choose(page, "Kind", kind);
        field(page, "Designator").fill(designator);
    }

    private static Locator field(Page page, String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private static void choose(Page page, String label, String option) {
        field(page, label).selectOption(new SelectOption().setLabel(option));
        page.waitForCondition(() -> Boolean.TRUE.equals(page.evaluate("PrimeFaces.ajax.Queue.isEmpty()")));
    }

    private static void pressAndConfirm(Page page, String button, String thing, String outcome) {
        press(page, button, "");
        Widgets.confirm(page, button + " " + thing + "?");
        assertThat(page.locator("#messages")).containsText(outcome);
    }

    private static void press(Page page, String button, String outcome) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
        assertThat(page.locator("main")).containsText(outcome);
    }
}
