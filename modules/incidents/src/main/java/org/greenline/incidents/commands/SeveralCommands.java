package org.greenline.incidents.commands;

import java.util.List;
import java.util.StringJoiner;

/** Commands that are carried out together, or not at all. Each must name its incidents, not ask for its units' own. */
public record SeveralCommands(List<Command<?>> commands) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(commands.stream()
                .flatMap(it -> it.scope(lookup).incidents().stream())
                .toList());
    }

    @Override
    public List<Long> units(Snapshot snapshot) {
        return commands.stream().flatMap(it -> it.units(snapshot).stream()).toList();
    }

    @Override
    public NoResult decide(Decision decision) {
        StringJoiner question = new StringJoiner(" ");
        StringJoiner answer = new StringJoiner(" ");
        for (Command<?> command : commands) {
            decision.askFirst("");
            decision.answer("");
            command.decide(decision);
            question.add(decision.question());
            answer.add(decision.answer());
        }
        decision.askFirst(question.toString().strip());
        decision.answer(answer.toString().strip());
        return NoResult.DONE;
    }
}
