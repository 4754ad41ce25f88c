package org.greenline.incidents.tasks;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.incidents.tasks.JoinedTask.Rank;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/** Joins the tasks that are one turn on the radio, and loses none of their words. They are known by their wording. */
public final class LikeTasks {

    /** A task that is still to do. */
    public record ToDo(
            long id, String topic, String wording, @Nullable Citation citation, boolean urgent) {}

    private static final Pattern TELL =
            Pattern.compile("(?s)Tell ([^:“]+?)((?:: |, not paged: | to stage | what is known\\. ).*)");

    /** Openings that are said once, whatever follows. After "Tell", only words that concern every crew alike. */
    private static final Pattern SHARED_OPENING = Pattern.compile("(?s)(Read back[^:]*:|Read on the air:"
            + "| to stage [^:]*:| what is known\\.|:(?= another caller says| there is another caller)) (.+)");

    private static final Pattern BETWEEN_KNOWN_THINGS =
            Pattern.compile("(?<=”\\.|more\\.) (?=(?:Reported|Update|Another caller): “|The log has \\d+ more\\.)");

    /** @param whom empty unless it tells units something */
    private record Split(ToDo task, List<String> whom, String opening, List<String> parts) {

        static Split of(ToDo task) {
            Matcher tell = TELL.matcher(task.wording());
            boolean tells = tell.matches();
            List<String> whom = whomItTells(task.wording());
            String words = tells ? tell.group(2) : task.wording();
            Matcher shared = SHARED_OPENING.matcher(words);
            return shared.matches()
                    ? new Split(task, whom, shared.group(1), List.of(BETWEEN_KNOWN_THINGS.split(shared.group(2), -1)))
                    : new Split(task, whom, words, List.of());
        }

        boolean isLike(Split other) {
            return opening.equals(other.opening) && task.urgent() == other.task.urgent();
        }

        /** As with two changes of channel: said out of turn, they would leave a unit on the wrong one. */
        boolean mustFollow(Split earlier) {
            return parts.isEmpty()
                    && !task.topic().isEmpty()
                    && task.topic().equals(earlier.task.topic())
                    && !Collections.disjoint(whom, earlier.whom);
        }
    }

    private LikeTasks() {}

    /** The units that a task tells something; empty for any other task. */
    public static List<String> whomItTells(String wording) {
        Matcher tell = TELL.matcher(wording);
        return tell.matches() ? List.of(tell.group(1).split(", ", -1)) : List.of();
    }

    /** Takes them oldest first. Gives a mayday first, then danger to crews, then the other urgent ones, and within each the oldest. */
    public static List<JoinedTask> join(List<ToDo> tasks) {
        List<List<Split>> groups = new ArrayList<>();
        tasks.stream().map(Split::of).forEach(task -> groupFor(task, groups).add(task));
        return groups.stream()
                .map(LikeTasks::joined)
                .sorted(comparing(JoinedTask::rank))
                .toList();
    }

    private static List<Split> groupFor(Split task, List<List<Split>> groups) {
        for (int i = groups.size() - 1; i >= 0; i--) {
            List<Split> group = groups.get(i);
            if (task.isLike(group.get(0))) {
                return group;
            }
            if (group.stream().anyMatch(task::mustFollow)) {
                break;
            }
        }
        List<Split> group = new ArrayList<>();
        groups.add(group);
        return group;
    }

    private static JoinedTask joined(List<Split> group) {
        List<ToDo> tasks = group.stream().map(Split::task).toList();
        List<String> whom = distinct(group, Split::whom);
        List<String> parts = distinct(group, Split::parts);
        String opening = (whom.isEmpty() ? "" : "Tell " + String.join(", ", whom))
                + group.get(0).opening();
        boolean listed = group.size() > 1 && parts.size() > 1;
        String whole = group.size() == 1 ? tasks.get(0).wording() : (opening + " " + String.join(" ", parts)).strip();
        return new JoinedTask(
                tasks.stream().map(ToDo::id).toList(),
                Collections.min(tasks.stream().map(LikeTasks::rank).toList()),
                listed ? opening : whole,
                listed ? parts : List.of(),
                tasks.stream()
                        .map(ToDo::citation)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
    }

    private static List<String> distinct(List<Split> group, Function<Split, List<String>> of) {
        return group.stream().map(of).flatMap(List::stream).distinct().toList();
    }

    private static Rank rank(ToDo task) {
        if (!task.urgent()) {
            return Rank.ROUTINE;
        }
        if (task.topic().startsWith("mayday") || task.topic().startsWith("no par:")) {
            return Rank.MAYDAY;
        }
        if (task.wording().contains(StagingTasks.TO_STAGE)) {
            return Rank.VIOLENCE;
        }
        boolean hazard = task.topic().contains("hazard") || task.wording().contains(", not paged: ");
        return hazard ? Rank.HAZARD : Rank.URGENT;
    }
}
