package org.greenline.access.audit;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One state of something, in words: its name and its labelled values. */
public final class Facts implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    /** Either side is empty where there was no value. */
    public record Difference(String label, String before, String after) {}

    public Facts(String name) {
        this.name = name;
    }

    public Facts with(String label, @Nullable Object value) {
        return withEach(
                label, List.of(value instanceof Boolean yes ? (yes ? "Yes" : "No") : Objects.toString(value, "")));
    }

    /** Of a list, only the items that came or went are shown. */
    public Facts withEach(String label, Collection<String> items) {
        values.put(label, items.stream().filter(item -> !item.isEmpty()).toList());
        return this;
    }

    public String name() {
        return name;
    }

    public List<Difference> since(Facts earlier) {
        Set<String> labels = new LinkedHashSet<>(values.keySet());
        labels.addAll(earlier.values.keySet());
        List<Difference> differences = new ArrayList<>();
        for (String label : labels) {
            Difference difference = new Difference(label, earlier.lacking(this, label), lacking(earlier, label));
            if (!difference.before().equals(difference.after())) {
                differences.add(difference);
            }
        }
        return differences;
    }

    private String lacking(Facts other, String label) {
        List<String> others = other.values.getOrDefault(label, List.of());
        return values.getOrDefault(label, List.of()).stream()
                .filter(item -> !others.contains(item))
                .collect(joining("\n"));
    }
}
