package org.greenline.incidents.reports;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.incidents.reports.ReportForm.Answer;
import org.greenline.incidents.reports.ReportForm.Item;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Typed;

/** A form with its answers, by the label of each item. */
public record Report(ReportForm form, Map<String, String> answers) {

    private static final int LIMIT = 300;

    /** Tidies what was typed. The start of a choice stands for that choice, so "r" is "Rapid". */
    public static Report of(ReportForm form, Map<String, String> typed) {
        for (String label : typed.keySet()) {
            if (form.items().stream().noneMatch(item -> item.label().equals(label))) {
                throw new BadInput("answers", "The form \"" + form.title() + "\" has no item \"" + label + "\".");
            }
        }
        Map<String, String> answers = new LinkedHashMap<>();
        for (Item item : form.items()) {
            String text = Typed.line(item.label(), item.label(), typed.get(item.label()), LIMIT);
            if (!text.isEmpty()) {
                answers.put(item.label(), tidy(item, text));
            }
        }
        if (answers.isEmpty()) {
            throw new BadInput("answers", "Fill in at least one item.");
        }
        return new Report(form, answers);
    }

    /** Where the next report starts: the items that this form shares with the last, but not its request for units. */
    public static Report carriedOver(ReportForm form, Map<String, String> last) {
        Map<String, String> answers = new LinkedHashMap<>();
        for (Item item : form.items()) {
            String answer = last.get(item.label());
            if (answer != null && item.answer() != Answer.RESOURCES) {
                answers.put(item.label(), answer);
            }
        }
        return new Report(form, answers);
    }

    public List<String> missing() {
        return form.items().stream()
                .filter(item -> !item.optional() && !answers.containsKey(item.label()))
                .map(Item::label)
                .toList();
    }

    /** What the operator reads on the air. */
    public String paraphrase(String spokenUnit, String location) {
        String items = form.items().stream()
                .filter(item -> answers.containsKey(item.label()) && item.answer() != Answer.NOTIFICATIONS)
                .map(item -> Stream.of(item.before(), answers.get(item.label()), item.after())
                        .filter(Objects::nonNull)
                        .collect(joining(" ")))
                .collect(joining("; "));
        return spokenUnit + " at " + location + " reports" + (items.isEmpty() ? " no change" : ": " + items) + ".";
    }

    public boolean takesCommand() {
        return form.items().stream()
                .anyMatch(item -> item.answer() == Answer.COMMAND_MODE
                        && !item.choices().isEmpty()
                        && item.choices().get(0).equals(answers.get(item.label())));
    }

    public List<String> notifications() {
        return given(Answer.NOTIFICATIONS).flatMap(Report::parts).toList();
    }

    public String resourcesNeeded() {
        return given(Answer.RESOURCES)
                .filter(text -> !text.matches("(?i)no|none|n/a|-"))
                .collect(joining(", "));
    }

    private Stream<String> given(Answer kind) {
        return form.items().stream()
                .filter(item -> item.answer() == kind)
                .map(item -> answers.get(item.label()))
                .filter(Objects::nonNull);
    }

    private static String tidy(Item item, String text) {
        return switch (item.answer()) {
            case NUMBER -> {
                if (!text.matches("\\d{1,4}")) {
                    throw new BadInput(item.label(), item.label() + " must be a whole number, not \"" + text + "\".");
                }
                yield text;
            }
            case COMMAND_MODE -> {
                String mode = choice(item, text);
                if (!item.choices().contains(mode)) {
                    throw new BadInput(
                            item.label(), item.label() + " must be one of: " + String.join(", ", item.choices()) + ".");
                }
                yield mode;
            }
            case CHOICE -> choice(item, text);
            case NOTIFICATIONS ->
                parts(text).map(part -> choice(item, part)).distinct().collect(joining(", "));
            case TEXT, RESOURCES -> text;
        };
    }

    private static String choice(Item item, String text) {
        List<String> begun = item.choices().stream()
                .filter(choice -> choice.toLowerCase(Locale.ROOT).startsWith(text.toLowerCase(Locale.ROOT)))
                .toList();
        return begun.stream()
                .filter(choice -> begun.size() == 1 || choice.equalsIgnoreCase(text))
                .findFirst()
                .orElse(text);
    }

    private static Stream<String> parts(String text) {
        return Arrays.stream(text.split(",", -1)).map(String::strip).filter(part -> !part.isEmpty());
    }
}
