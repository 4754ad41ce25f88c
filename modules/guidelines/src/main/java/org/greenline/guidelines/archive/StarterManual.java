package org.greenline.guidelines.archive;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.guidelines.Provenance;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The manual that a new installation starts with, read from the YAML files in {@code starter-manual/}. */
public final class StarterManual {

    private record Index(List<String> editions) {}

    private record EditionFile(
            String document,
            String title,
            LocalDate date,
            List<String> approvals,
            Provenance provenance,
            @Nullable String pagesHeld,
            List<String> examples,
            List<ClauseEntry> clauses) {}

    private record ClauseEntry(
            String key,
            String number,
            @Nullable String heading,
            @Nullable String text,
            @Nullable String note,
            List<Map<String, JsonNode>> rules,
            List<String> include) {}

    private record RuleFile(List<Map<String, JsonNode>> rules) {}

    /** Worked examples, by the key of their clause. */
    private record ExampleFile(Map<String, List<Map<String, JsonNode>>> clauses) {}

    private StarterManual() {}

    /** The starter manual with no database behind it, for running rules as plain functions. */
    public static ManualHistory history() {
        return new ManualHistory(editions(ZoneOffset.UTC));
    }

    /** Each edition takes effect at the start of its date in the zone. */
    public static List<Edition> editions(ZoneId zone) {
        Map<String, Integer> revisions = new HashMap<>();
        List<Edition> editions = new ArrayList<>();
        for (String name : read("index.yaml", Index.class).editions()) {
            EditionFile file = read(name, EditionFile.class);
            List<ExampleFile> examples = file.examples().stream()
                    .map(it -> read(it, ExampleFile.class))
                    .toList();
            List<String> keys = file.clauses().stream().map(ClauseEntry::key).toList();
            if (!examples.stream().allMatch(it -> keys.containsAll(it.clauses().keySet()))) {
                throw new IllegalStateException(file.examples() + " names a clause that " + name + " lacks");
            }
            editions.add(new Edition(
                    file.document(),
                    revisions.merge(file.document(), 1, Integer::sum),
                    file.title(),
                    file.date(),
                    file.date().atStartOfDay(zone).toInstant(),
                    file.approvals(),
                    file.provenance(),
                    orEmpty(file.pagesHeld()),
                    file.clauses().stream()
                            .map(entry -> clause(entry, examples))
                            .toList()));
        }
        return editions;
    }

    private static ClauseText clause(ClauseEntry entry, List<ExampleFile> examples) {
        List<Map<String, JsonNode>> rules = new ArrayList<>(entry.rules());
        entry.include().forEach(name -> rules.addAll(read(name, RuleFile.class).rules()));
        examples.forEach(file -> rules.addAll(file.clauses().getOrDefault(entry.key(), List.of())));
        return new ClauseText(
                entry.key(),
                entry.number(),
                depthOf(entry.number()),
                orEmpty(entry.heading()),
                orEmpty(entry.text()),
                orEmpty(entry.note()),
                rules.stream()
                        .flatMap(rule -> rule.entrySet().stream())
                        .map(rule -> new RuleText(rule.getKey(), rule.getValue().toString()))
                        .toList());
    }

    /** The first part of a number names the document, so 3.32 is at the top and 3.32.1 below it. */
    private static int depthOf(String number) {
        return (int) Math.max(0, number.chars().filter(c -> c == '.').count() - 1);
    }

    private static String orEmpty(@Nullable String text) {
        return Objects.requireNonNullElse(text, "").strip();
    }

    private static <T> T read(String name, Class<T> type) {
        return DataFormat.resource(StarterManual.class, "/starter-manual/" + name, type);
    }
}
