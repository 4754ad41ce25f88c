package org.greenline.accountability.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Phrasing;
import org.greenline.kernel.TypedText;

/** A point in an incident's course that command announces. */
@RuleGuide(
        name = "Benchmark",
        purpose = "Names a point that an incident can reach, such as “under control”, whose time is then kept.")
public record Benchmark(
        @Defines(BenchmarkList.class) @Help("As it is shown and typed.")
        String name,

        @Help("What else may be typed for it.") List<String> words)
        implements Rule {

    public static final RuleKind<Benchmark> KIND = new RuleKind<>("benchmark", Benchmark.class);

    public static final int LONGEST = 60;

    public Benchmark {
        TypedText.required("name", "The name", name, LONGEST);
    }

    public static Optional<Cited<Benchmark>> meant(Manual manual, String typed) {
        return manual.rules(KIND).stream()
                .filter(it -> Stream.concat(Stream.of(it.rule().name()), it.rule().words().stream())
                        .anyMatch(typed::equalsIgnoreCase))
                .findFirst();
    }

    public static List<String> names(Manual manual) {
        return manual.rules(KIND).stream().map(it -> it.rule().name()).toList();
    }

    @Override
    public String describe() {
        return "Benchmark “" + name + "”"
                + (words.isEmpty() ? "." : ", also typed " + Phrasing.anyOf(Phrasing.quoted(words)) + ".");
    }
}
