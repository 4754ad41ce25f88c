package org.greenline.incidents.reports;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.incidents.reports.ReportForm.Answer;
import org.greenline.incidents.reports.ReportForm.Item;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.jspecify.annotations.Nullable;

/** A form with its answers, by the label of each item. */
public record FilledReport(ReportForm form, Map<String, String> answers) {

    private static final int LIMIT = 300;
    private static final Pattern DENIAL =
            Pattern.compile("(?:no|none|not|nobody|nothing|negative|nil|n/?a)\\b|[-0]$", CASE_INSENSITIVE);
    private static final Pattern NOTHING = Pattern.compile(
            "(?:no|none|no one|nobody|nothing|negative|nil|n/?a|-|0)(?: (?:further|else|needed|required|yet|now|so far|at this time))*\\.?",
            CASE_INSENSITIVE);

    /** Tidies what was typed. The start of a choice stands for that choice, so "r" is "Rapid". */
    public static FilledReport of(ReportForm form, Map<String, String> typed) {
        for (String label : typed.keySet()) {
            if (form.items().stream().noneMatch(item -> item.label().equals(label))) {
                throw new BadInput("answers", "The form \"" + form.title() + "\" has no item \"" + label + "\".");
            }
        }
        Map<String, String> answers = new LinkedHashMap<>();
        for (Item item : form.items()) {
            String text = TypedText.line(item.label(), item.label(), typed.get(item.label()), LIMIT);
            if (!text.isEmpty()) {
                answers.put(item.label(), tidy(item, text));
            }
        }
        if (answers.isEmpty()) {
            throw new BadInput("answers", "Fill in at least one item.");
        }
        return new FilledReport(form, answers);
    }

    /** Those of the answers that this form has an item for. */
    static FilledReport within(ReportForm form, Map<String, String> given) {
        Map<String, String> answers = new LinkedHashMap<>();
        for (Item item : form.items()) {
            String answer = given.getOrDefault(item.label(), "");
            if (!answer.isEmpty()) {
                answers.put(item.label(), answer);
            }
        }
        return new FilledReport(form, answers);
    }

    /** Where the next report starts: the conditions, but not what one unit did about command, or asked for. */
    public FilledReport carriedOver() {
        Map<String, String> kept = new LinkedHashMap<>(answers);
        form.items().stream()
                .filter(item -> item.answer() == Answer.RESOURCES || item.answer() == Answer.COMMAND_MODE)
                .forEach(item -> kept.remove(item.label()));
        return new FilledReport(form, kept);
    }

    /**
     * What this report adds to those that stand. An empty answer in it takes an earlier one back.
     *
     * @param seen what its form was started from, if it was typed over one. An item that someone else has changed since, and this changes too, is refused
     * @param inCommand whether the unit that reports has command already
     */
    FilledReport newSince(FilledReport standing, @Nullable Map<String, String> seen, boolean inCommand) {
        Map<String, String> news = new LinkedHashMap<>();
        for (Item item : form.items()) {
            String mine = answers.getOrDefault(item.label(), "");
            String theirs = standing.answers.getOrDefault(item.label(), "");
            boolean isNew;
            if (item.answer() == Answer.RESOURCES) {
                isNew = !mine.isEmpty();
            } else if (item.answer() == Answer.COMMAND_MODE) {
                // A form carries no mode over, so one that is typed was said. A program may send back all that it has.
                isNew = !mine.isEmpty() && !(inCommand && takesCommand()) && (seen != null || !mine.equals(theirs));
            } else if (seen == null) {
                isNew = !mine.isEmpty() && !mine.equals(theirs);
            } else {
                String start = seen.getOrDefault(item.label(), "");
                isNew = !mine.equals(start) && !mine.equals(theirs);
                if (isNew && !theirs.equals(start)) {
                    throw new BadInput(
                            item.label(),
                            "%s: another console has saved %s, and you have %s. Put in what is right, and save again."
                                    .formatted(item.label(), quoted(theirs), quoted(mine)));
                }
            }
            if (isNew) {
                news.put(item.label(), mine);
            }
        }
        return new FilledReport(form, news);
    }

    FilledReport updatedBy(FilledReport news) {
        Map<String, String> latest = new HashMap<>(answers);
        latest.putAll(news.answers);
        return within(form, latest);
    }

    static boolean saysSomething(String answer) {
        return !answer.isEmpty() && !NOTHING.matcher(answer).matches();
    }

    private static String quoted(String answer) {
        return answer.isEmpty() ? "nothing" : "“" + answer + "”";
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
                .map(this::inWords)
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
        return given(Answer.NOTIFICATIONS)
                .flatMap(FilledReport::parts)
                .filter(party -> !NOTHING.matcher(party).matches())
                .toList();
    }

    public String resourcesNeeded() {
        return given(Answer.RESOURCES)
                .filter(text -> !text.isEmpty() && !NOTHING.matcher(text).matches())
                .collect(joining(", "));
    }

    /** Whether it says that law enforcement is needed. */
    public boolean needsLaw() {
        return form.items().stream()
                .filter(Item::asksForLaw)
                .map(item -> answers.getOrDefault(item.label(), ""))
                .anyMatch(answer -> !answer.isEmpty() && !DENIAL.matcher(answer).lookingAt());
    }

    private String inWords(Item item) {
        String answer = answers.getOrDefault(item.label(), "");
        return answer.isEmpty()
                ? "disregard " + item.label().toLowerCase(Locale.ROOT)
                : Stream.of(item.before(), answer, item.after())
                        .filter(Objects::nonNull)
                        .collect(joining(" "));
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
