package org.greenline.allcall.commands;

import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.rules.AllCallPractice;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.kernel.BadInput;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** What is left blank stays as it is, so two operators can each name one. */
public record StaffStaging(
        long allCall, @Nullable String manager, @Nullable String assistant) implements Command<NoResult> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return AllCallSteps.scope(lookup, allCall);
    }

    @Override
    public NoResult decide(Decision decision) {
        String newManager = SituationReader.manager(manager);
        String newAssistant = SituationReader.assistant(assistant);
        if (newManager.isEmpty() && newAssistant.isEmpty()) {
            throw new BadInput("manager", "Name the manager, or the trainee or fire officer.");
        }
        AllCallSteps steps = AllCallSteps.standing(decision, allCall);
        AllCall call = decision.edit(steps.call());
        call.staff(
                newManager.isEmpty() ? call.staging().manager() : newManager,
                newAssistant.isEmpty() ? call.staging().assistant() : newAssistant);
        steps.log(LogKind.REQUEST, call.staging().staff(), steps.rules().cite(AllCallPractice.Act.STAFF_STAGING));
        if (!newManager.isEmpty()) {
            Checklist.managerNamed(decision, call);
        }
        return NoResult.DONE;
    }
}
