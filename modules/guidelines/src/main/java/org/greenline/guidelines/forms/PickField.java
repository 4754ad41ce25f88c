package org.greenline.guidelines.forms;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** One or more references. It takes only what was found on its list, and what the stored rule already had. */
public final class PickField extends RuleField {
    private final Class<? extends PickList> list;
    private final boolean orNew;
    private final String within;
    private final ScalarType scalar;
    private final ValueField.Count count;
    private final List<String> stored;
    /** As the picker shows them: each a value, perhaps with its meaning. */
    private List<String> entries;

    private List<String> found = List.of();
    private String scope = "";

    PickField(RecordComponent component, ScalarType scalar, ValueField.Count count, JsonNode stored) {
        super(component);
        Picks picks = component.getAnnotation(Picks.class);
        list = picks == null ? EventCodeList.class : picks.value();
        orNew = picks != null && picks.orNew();
        within = picks == null ? "" : picks.within();
        this.scalar = scalar;
        this.count = count;
        this.stored = ScalarType.items(stored).stream()
                .map(item -> scalar.show(item, List.of()))
                .toList();
        entries = this.stored;
    }

    public String getText() {
        return entries.isEmpty() ? "" : entries.get(0);
    }

    public void setText(@Nullable String text) {
        setEntries(text == null ? null : List.of(text));
    }

    public List<String> getEntries() {
        return new ArrayList<>(entries);
    }

    public void setEntries(@Nullable List<String> given) {
        entries = given == null
                ? List.of()
                : given.stream().filter(entry -> !entry.isBlank()).toList();
    }

    public boolean takesNew() {
        return orNew;
    }

    /** The options that hold every word typed, closest first. */
    public List<String> suggest(String typed, PickLists lists) {
        return options(lists).stream()
                .filter(option -> option.contains(typed))
                .sorted(comparingInt(option -> option.distanceFrom(typed)))
                .map(PickOption::label)
                .toList();
    }

    @Override
    public Control control() {
        return count == ValueField.Count.MANY ? Control.PICKS : Control.PICK;
    }

    @Override
    public String hint() {
        return count == ValueField.Count.OPTIONAL ? "Optional." : "";
    }

    @Override
    public String note() {
        return values().stream()
                .filter(value -> !found.contains(value) && (orNew || stored.contains(value)))
                .map(value -> stored.contains(value)
                        ? "Unknown: " + notOnTheList(value) + " It is kept until you change it."
                        : "“" + value + "” is not on the list, and is taken as new.")
                .collect(joining(" "));
    }

    @Override
    void lookUp(PickLists lists, Map<String, String> siblings) {
        scope = siblings.getOrDefault(within, "");
        List<PickOption> options = options(lists);
        List<String> matched = new ArrayList<>();
        List<String> shown = new ArrayList<>();
        for (String value : values()) {
            Optional<PickOption> option = match(value, options);
            option.ifPresent(it -> matched.add(it.value()));
            shown.add(option.map(PickOption::label).orElse(value));
        }
        found = matched;
        entries = values().equals(stored) ? shown : shown.stream().distinct().toList();
    }

    @Override
    @Nullable
    JsonNode value() {
        List<JsonNode> items = new ArrayList<>();
        try {
            for (String value : values()) {
                if (!orNew && !found.contains(value) && !stored.contains(value)) {
                    throw new BadInput(name(), notOnTheList(value) + " Pick from the list.");
                }
                items.add(scalar.parse(label(), value));
            }
        } catch (BadInput e) {
            fault(String.valueOf(e.getMessage()));
            return null;
        }
        if (items.isEmpty()) {
            fault(count == ValueField.Count.ONE ? label() + " is required." : "");
            return null;
        }
        return count == ValueField.Count.MANY
                ? JsonNodeFactory.instance.arrayNode().addAll(items)
                : items.get(0);
    }

    @Override
    boolean blank() {
        return entries.isEmpty();
    }

    @Override
    String inWords() {
        return String.join(", ", values());
    }

    @Override
    String plainValue() {
        return inWords();
    }

    private List<PickOption> options(PickLists lists) {
        return lists.of(list).stream()
                .filter(option -> within.isEmpty() || option.within().equalsIgnoreCase(scope))
                .toList();
    }

    /** A typed value takes the list's spelling. A stored one must match as dispatch would match it. */
    private Optional<PickOption> match(String value, List<PickOption> options) {
        boolean anyCase =
                !stored.contains(value) || RuleComponents.instanceOf(list).ignoresCase();
        return options.stream()
                .filter(option -> option.value().equals(value))
                .findFirst()
                .or(() -> options.stream()
                        .filter(option -> anyCase && option.distanceFrom(value) == 0)
                        .findFirst()
                        .map(option -> stored.contains(value) ? new PickOption(value, option.meaning()) : option));
    }

    private List<String> values() {
        return entries.stream()
                .map(entry -> stored.contains(entry) || found.contains(entry)
                        ? entry
                        : entry.split(PickOption.BEFORE_MEANING, 2)[0].strip())
                .toList();
    }

    private String notOnTheList(String value) {
        return "“" + value + "” is not " + RuleComponents.instanceOf(list).noun() + ".";
    }
}
