package org.greenline.guidelines.forms;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.databind.JsonNode;

/** What can be picked under one manual. Each list is gathered when it is first wanted. For one thread. */
public final class PickLists {
    private final RuleCatalogue catalogue;
    private final Manual manual;
    private final List<PickListSource> sources;
    private final Map<Class<? extends PickList>, List<PickOption>> gathered = new HashMap<>();

    public PickLists(RuleCatalogue catalogue, Manual manual, List<PickListSource> sources) {
        this.catalogue = catalogue;
        this.manual = manual;
        this.sources = List.copyOf(sources);
    }

    public RuleCatalogue catalogue() {
        return catalogue;
    }

    public Manual manual() {
        return manual;
    }

    public List<PickOption> of(Class<? extends PickList> list) {
        return gathered.computeIfAbsent(list, this::gather);
    }

    /** From the stored JSON, so that one rule that its module refuses does not empty a list. */
    private List<PickOption> gather(Class<? extends PickList> list) {
        Map<String, Class<?>> defining = catalogue.kinds().stream()
                .filter(kind -> RuleComponents.atAnyDepth(kind.type()).anyMatch(it -> defines(it, list)))
                .collect(toMap(RuleKind::name, RuleKind::type));
        List<PickOption> found = new ArrayList<>(RuleComponents.instanceOf(list).fixed());
        manual.editions().stream()
                .flatMap(edition -> edition.clauses().stream())
                .flatMap(clause -> clause.rules().stream())
                .forEach(rule -> {
                    Class<?> type = defining.get(rule.kind());
                    if (type != null) {
                        collect(list, type, DataFormat.JSON.readTree(rule.json()), found);
                    }
                });
        sources.forEach(source -> found.addAll(source.options(list)));
        Set<List<String>> seen = new HashSet<>();
        return found.stream()
                .filter(option -> seen.add(List.of(option.value(), option.within())))
                .sorted(comparing((PickOption it) ->
                                it.value().matches("\\d+") ? it.value().length() : Integer.MAX_VALUE)
                        .thenComparing(PickOption::value, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static void collect(Class<? extends PickList> list, Class<?> type, JsonNode rule, List<PickOption> found) {
        for (RecordComponent component : type.getRecordComponents()) {
            for (JsonNode item : ScalarType.items(rule.path(component.getName()))) {
                if (RuleComponents.isGroup(component)) {
                    collect(list, RuleComponents.itemType(component), item, found);
                } else if (defines(component, list)) {
                    String meaning = component.getAnnotation(Defines.class).meaning();
                    found.add(new PickOption(item.asString(), rule.path(meaning).asString("")));
                }
            }
        }
    }

    private static boolean defines(RecordComponent component, Class<? extends PickList> list) {
        Defines defines = component.getAnnotation(Defines.class);
        return defines != null && defines.value() == list;
    }
}
