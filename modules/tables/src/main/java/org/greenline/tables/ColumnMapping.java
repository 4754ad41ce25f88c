package org.greenline.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.kernel.BadInput;
import org.greenline.tables.files.Cells;
import org.greenline.tables.files.Grid.Line;

/** Which of a file's columns stands for each of the table's. */
final class ColumnMapping {
    private final List<String> keys;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    ColumnMapping(Template template, Line header, Choices choices) {
        keys = header.cells().stream().map(Column::key).toList();
        List<String> names = template.columns().stream().map(Column::name).toList();
        Stream.concat(choices.columns().keySet().stream(), choices.values().keySet().stream())
                .filter(name -> !names.contains(name))
                .forEach(name -> {
                    throw new BadInput(
                            "columns", "There is no column %s. They are %s.".formatted(name, String.join(", ", names)));
                });
        choices.values().forEach((name, value) -> values.put(name, Cells.tidy(value)));
        values.values().removeIf(String::isEmpty);
        choices.columns().forEach(this::choose);
        for (Column column : template.columns()) {
            int faultsBefore = faults.size();
            if (!choices.columns().containsKey(column.name())) {
                recognise(column);
            }
            if (column.required() && !has(column) && faults.size() == faultsBefore) {
                faults.add("No column was found for %s. Choose one, or give a value for every row."
                        .formatted(column.name()));
            }
        }
    }

    boolean has(Column column) {
        return numbers.containsKey(column.name()) || values.containsKey(column.name());
    }

    String cell(Line line, Column column) {
        Integer number = numbers.get(column.name());
        String cell = number == null ? "" : line.cell(number - 1);
        return cell.isEmpty() ? values.getOrDefault(column.name(), "") : cell;
    }

    /** Counted from 1. */
    Map<String, Integer> numbers() {
        return numbers;
    }

    List<String> faults() {
        return faults;
    }

    private void choose(String name, String choice) {
        if (choice.isBlank()) {
            return;
        }
        List<Integer> found = choice.matches("\\d{1,4}")
                ? IntStream.rangeClosed(1, keys.size())
                        .filter(number -> number == Integer.parseInt(choice))
                        .boxed()
                        .toList()
                : headed(choice);
        if (found.isEmpty()) {
            faults.add("The file has no column “%s” to take %s from.".formatted(choice, name));
        } else {
            take(name, found);
        }
    }

    private void recognise(Column column) {
        column.headings().stream()
                .map(heading -> headed(heading).stream()
                        .filter(number -> !numbers.containsValue(number))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .ifPresent(found -> take(column.name(), found));
    }

    private void take(String name, List<Integer> found) {
        if (found.size() > 1) {
            faults.add("Columns %d and %d could both be %s. Choose one.".formatted(found.get(0), found.get(1), name));
        } else {
            numbers.put(name, found.get(0));
        }
    }

    private List<Integer> headed(String heading) {
        String key = Column.key(heading);
        return IntStream.rangeClosed(1, keys.size())
                .filter(number -> keys.get(number - 1).equals(key))
                .boxed()
                .toList();
    }
}
