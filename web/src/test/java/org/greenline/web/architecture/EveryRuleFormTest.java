package org.greenline.web.architecture;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.RecordComponent;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.WorkedExample;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.KindOffer;
import org.greenline.guidelines.forms.KindOffer.OfferedKind;
import org.greenline.guidelines.forms.PickField;
import org.greenline.guidelines.forms.PickList;
import org.greenline.guidelines.forms.PickLists;
import org.greenline.guidelines.forms.PickOption;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RecordListField;
import org.greenline.guidelines.forms.RuleComponents;
import org.greenline.guidelines.forms.RuleField;
import org.greenline.guidelines.forms.RuleForm;
import org.greenline.guidelines.forms.RuleList;
import org.greenline.guidelines.forms.ValueField;
import org.greenline.kernel.EventCode;
import org.junit.jupiter.api.Test;

/** Holds every installed kind of rule to what the clause editor needs of it. */
class EveryRuleFormTest {
    private static final RuleCatalogue CATALOGUE = new RuleCatalogue(implementing(RuleKinds.class)
            .<RuleKinds>map(EveryRuleFormTest::instanceOf)
            .toList());
    private static final List<Edition> EDITIONS = StarterManual.editions(ZoneId.of("America/Los_Angeles"));
    private static final Manual STARTER = new Manual(List.of()).withAll(EDITIONS);
    private static final List<RuleText> RULES = EDITIONS.stream()
            .flatMap(edition -> edition.clauses().stream())
            .flatMap(clause -> clause.rules().stream())
            .distinct()
            .toList();

    private final PickLists lists = new PickLists(CATALOGUE, STARTER, List.of());

    @Test
    void everyKindHasANameOfItsOwnAndAPurpose() {
        List<OfferedKind> kinds =
                CATALOGUE.kinds().stream().map(OfferedKind::of).toList();

        assertThat(kinds)
                .hasSizeGreaterThan(60)
                .allSatisfy(kind -> assertThat(kind.purpose()).as(kind.kind()).endsWith("."));
        assertThat(kinds).extracting(OfferedKind::name).doesNotHaveDuplicates();
    }

    @Test
    void everyComponentAtAnyDepthHasHelp() {
        assertThat(components()
                        .filter(it -> !it.isAnnotationPresent(Help.class)
                                || !it.getAnnotation(Help.class).value().endsWith("."))
                        .map(EveryRuleFormTest::nameOf))
                .isEmpty();
    }

    /** A reference is known by its name, or by holding nothing in the starter manual but several values of one list. */
    @Test
    void everyReferenceIsPicked() {
        Map<String, Set<String>> typed = new HashMap<>();
        for (RuleText rule : RULES) {
            for (RuleForm.Row row : formOf(rule).rows()) {
                if (row.field() instanceof ValueField field
                        && Set.of("LINE", "TEXT").contains(field.control().name())) {
                    field.getText()
                            .lines()
                            .forEach(line -> typed.computeIfAbsent(
                                            rule.kind() + "." + field.name(), any -> new TreeSet<>())
                                    .add(line));
                }
            }
        }
        CATALOGUE
                .kinds()
                .forEach(kind -> RuleComponents.atAnyDepth(kind.type())
                        .filter(it -> it.isAnnotationPresent(Defines.class))
                        .forEach(it -> typed.remove(kind.name() + "." + it.getName())));
        List<Set<String>> listed = implementing(PickList.class)
                .map(list -> lists.of(list).stream()
                        .map(PickOption::value)
                        .filter(it -> !it.matches("\\d+"))
                        .collect(toSet()))
                .toList();

        assertThat(typed.entrySet().stream()
                        .filter(it -> it.getValue().size() > 1
                                && listed.stream().anyMatch(list -> list.containsAll(it.getValue()))))
                .isEmpty();
        assertThat(components()
                        .filter(it -> it.getName()
                                .matches("(?i).*(agency|agencies|kinds?|facts?|region|measure|types?)|all|any|unless"))
                        .filter(it -> it.getType() != boolean.class)
                        .filter(it -> !it.getGenericType().getTypeName().contains(EventCode.class.getName()))
                        .filter(it -> !it.isAnnotationPresent(Picks.class) && !it.isAnnotationPresent(Defines.class))
                        .map(EveryRuleFormTest::nameOf))
                .isEmpty();
    }

    /** Stations and designators come from the fleet, and the starter rosters keep their source's unknown agency. */
    @Test
    void theListsOfferWhatTheStarterManualRefersTo() {
        assertThat(STARTER.editions().stream()
                        .flatMap(edition -> edition.clauses().stream())
                        .flatMap(clause -> clause.rules().stream())
                        .flatMap(rule -> formOf(rule).rows().stream())
                        .map(RuleForm.Row::field)
                        .filter(field -> field instanceof PickField pick
                                && !pick.takesNew()
                                && !pick.note().isEmpty())
                        .map(field -> field.name() + ": " + field.note())
                        .distinct())
                .containsExactly(
                        "agency: Unknown: “MRO” is not an agency in the manual or the fleet. It is kept until you change it.");
    }

    @Test
    void everyStarterRuleThatIsOpenedAndSentBackUntouchedKeepsItsStoredText() {
        for (RuleText rule : RULES) {
            RuleList list = new RuleList(List.of(rule));
            list.edit(0, CATALOGUE);
            assertThat(list.form().readBack(lists)).isEqualTo(CATALOGUE.describe(rule));
            for (RuleForm.Row row : list.form().rows()) {
                if (row.field() instanceof ValueField field) {
                    field.setText(field.getText().replace("\n", "\r\n"));
                } else if (row.field() instanceof PickField field) {
                    field.setEntries(field.getEntries());
                }
            }

            assertThat(list.close(lists)).as(rule.json()).isTrue();
            assertThat(list.rules()).containsExactly(rule);
        }
    }

    @Test
    void everyStarterRuleReadsAsASentence() {
        assertThat(RULES.stream()
                        .map(CATALOGUE::describe)
                        .filter(it ->
                                !it.matches("(?s)[\\p{Lu}\\d“].*[.?!]”?") || it.matches(".*(\\bnull\\b|  |\\(\\)).*")))
                .isEmpty();
    }

    /** An example's sentence gives only what it tests. */
    @Test
    void aChangeToAnyFieldChangesTheSentence() {
        Set<String> changed = new TreeSet<>();
        Set<String> unsaid = new TreeSet<>();
        RULES.stream()
                .filter(rule -> !WorkedExample.isKind(rule.kind()))
                .collect(groupingBy(RuleText::kind))
                .forEach((kind, rules) -> {
                    for (RuleText rule : rules.subList(0, Math.min(10, rules.size()))) {
                        Rule before = CATALOGUE.read(rule);
                        for (int at = 0; at < formOf(rule).rows().size(); at++) {
                            RuleForm form = formOf(rule);
                            RuleField field = form.rows().get(at).field();
                            alter(field);
                            form.lookUp(lists);
                            form.filledIn()
                                    .flatMap(CATALOGUE::readable)
                                    .filter(after -> !after.equals(before))
                                    .ifPresent(after -> (after.describe().equals(before.describe()) ? unsaid : changed)
                                            .add(kind + "." + field.name()));
                        }
                    }
                });

        assertThat(unsaid).isEmpty();
        assertThat(changed).hasSizeGreaterThan(190);
    }

    @Test
    void aCardTakesOnlyAKindOfUnitThatExists() {
        RuleForm form = RuleForm.blank(CATALOGUE.kind("run-card"));
        ((RecordListField) field(form, "Needs")).add();
        ((PickField) field(form, "Type")).setText("struc");
        ((ValueField) field(form, "Count")).setText("2");
        PickField kind = (PickField) field(form, "Kind");

        kind.setText("Pumper");
        assertThat(form.readBack(lists)).contains("“Pumper” is not a kind of unit in the manual.");
        assertThat(kind.error()).isEmpty();
        assertThat(form.filledIn()).isEmpty();
        assertThat(kind.getText()).isEqualTo("Pumper");

        kind.setText("Engine");
        assertThat(form.readBack(lists)).isEqualTo("STRUC gets 2 × engine.");
        assertThat(form.filledIn().orElseThrow().json()).contains("\"kind\":\"ENGINE\"");
    }

    @Test
    void aStoredValueThatIsNotOnOfferIsKeptAndShownAsUnknown() {
        RuleForm form = formOf(new RuleText("run-card", """
                {"type": "STRUC", "needs": [{"count": 1, "kind": "Engine"}]}"""));
        ((ValueField) field(form, "Count")).setText("3");

        assertThat(form.readBack(lists)).isEqualTo("STRUC gets 3 × “Engine”.");
        assertThat(field(form, "Kind").note()).startsWith("Unknown: “Engine” is not a kind of unit");
    }

    @Test
    void aListIsNarrowedByTheFieldThatItLiesWithin() {
        RuleForm form = RuleForm.blank(CATALOGUE.kind("neris-type"));
        ((ValueField) field(form, "Category")).setText("FIRE");
        form.lookUp(lists);

        assertThat(((PickField) field(form, "Group")).suggest("", lists))
                .contains("STRUCTURE_FIRE")
                .allMatch(it -> it.endsWith("FIRE"));
    }

    @Test
    void aWeightIsPlacedAmongTheOtherTypes() {
        RuleForm form = RuleForm.blank(CATALOGUE.kind("criterion"));
        ((PickField) field(form, "Type")).setText("VEHF");
        ((ValueField) field(form, "Weight")).setText("90");
        form.lookUp(lists);

        assertThat(field(form, "Weight").note())
                .contains("said outright")
                .containsPattern("Just above: [^;]+ at 91 ")
                .containsPattern("Just below: [^;]+ at 89 ")
                .doesNotContain("VEHF");
    }

    @Test
    void everyClauseOffersAFewKindsAndKeepsTheRestWithinReach() {
        for (Edition edition : STARTER.editions()) {
            for (int place = 0; place < edition.clauses().size(); place++) {
                KindOffer offer = KindOffer.forClause(place, edition.clauses(), CATALOGUE);

                assertThat(offer.fitting()).hasSizeBetween(1, KindOffer.FEW);
                assertThat(offer.fitting().size() + offer.others().size())
                        .isEqualTo(CATALOGUE.kinds().size());
            }
        }
        Edition types = STARTER.edition("G-3").orElseThrow();
        assertThat(offered(types.clauses().indexOf(types.clause("STRUC").orElseThrow()), types.clauses()))
                .contains("criterion", "call-words", "call-example")
                .doesNotContain("run-card");
        List<ClauseText> cards = STARTER.edition("RC").orElseThrow().clauses();
        assertThat(offered(cards.size() / 2, cards))
                .contains("run-card", "request-example")
                .doesNotContain("criterion");
        assertThat(offered(0, List.of(new ClauseText("", "1", 0, "", "", "", List.of()))))
                .contains("event-type", "run-card");
    }

    private void alter(RuleField field) {
        if (field instanceof PickField pick) {
            List<String> others = new ArrayList<>(pick.takesNew() ? List.of("X9") : pick.suggest("", lists));
            others.removeAll(pick.getEntries());
            pick.setEntries(others.stream().limit(1).toList());
        } else if (field instanceof ValueField value) {
            switch (value.control()) {
                case CHECK -> value.setChecked(!value.isChecked());
                case NUMBER -> value.setText(value.getText().equals("2") ? "3" : "2");
                case CHOICE ->
                    value.setText(value.options().stream()
                            .map(ValueField.Option::value)
                            .filter(it -> !it.equals(value.getText()))
                            .findFirst()
                            .orElseThrow());
                default -> value.setText(value.getText() + "X");
            }
        }
    }

    private RuleForm formOf(RuleText rule) {
        RuleForm form = RuleForm.of(CATALOGUE.kind(rule.kind()), rule);
        form.lookUp(lists);
        return form;
    }

    private static Stream<String> offered(int place, List<ClauseText> document) {
        return KindOffer.forClause(place, document, CATALOGUE).fitting().stream()
                .map(OfferedKind::kind);
    }

    private static RuleField field(RuleForm form, String label) {
        return form.rows().stream()
                .filter(row -> row.label().equals(label))
                .findFirst()
                .orElseThrow()
                .field();
    }

    private static Stream<RecordComponent> components() {
        return CATALOGUE.kinds().stream().flatMap(kind -> RuleComponents.atAnyDepth(kind.type()));
    }

    private static String nameOf(RecordComponent component) {
        return component.getDeclaringRecord().getSimpleName() + "." + component.getName();
    }

    private static <T> Stream<Class<? extends T>> implementing(Class<T> type) {
        return Product.CLASSES.stream()
                .filter(it -> it.isAssignableTo(type) && !it.isInterface())
                .sorted(comparing(JavaClass::getName))
                .map(it -> it.reflect().asSubclass(type));
    }

    private static <T> T instanceOf(Class<T> type) {
        try {
            return type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName(), e);
        }
    }
}
