package org.greenline.accountability.benchmarks;

import org.greenline.accountability.rules.Benchmark;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.schema.accountability.ReachedBenchmark;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** For a mistake, or a fire that has got away again. */
public record WithdrawBenchmark(long incident, @Nullable String benchmark) implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        String typed = TypedText.required("benchmark", "The benchmark", benchmark, Benchmark.LONGEST);
        decision.openIncident(incident);
        String name = Benchmark.meant(decision.manual(), typed)
                .map(it -> it.rule().name())
                .orElse(typed);
        ReachedBenchmark reached = ReachBenchmark.standing(decision, incident, typed)
                .or(() -> ReachBenchmark.standing(decision, incident, name))
                .orElseThrow(() -> new Conflict("#" + incident + " has not reached “" + name + "”."));
        decision.edit(reached).withdraw();
        String text = "Benchmark taken back: “" + reached.name() + "”.";
        decision.log(incident, LogKind.BENCHMARK, text);
        decision.answer(text);
        return NoResult.DONE;
    }
}
