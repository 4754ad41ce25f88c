package org.greenline.allcall;

import org.greenline.allcall.rules.AllCallPractice;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Directory;
import org.greenline.incidents.commands.Done;
import org.greenline.incidents.commands.Scope;
import org.greenline.kernel.BadInput;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** What is left blank stays as it is, so two operators can each name one. */
record StaffStaging(
        long allCall, @Nullable String manager, @Nullable String assistant) implements Command<Done> {

    @Override
    public Scope scope(Directory directory) {
        return Callout.scope(directory, allCall);
    }

    @Override
    public Done decide(Decision decision) {
        String newManager = Situations.manager(manager);
        String newAssistant = Situations.assistant(assistant);
        if (newManager.isEmpty() && newAssistant.isEmpty()) {
            throw new BadInput("manager", "Name the manager, or the trainee or fire officer.");
        }
        Callout callout = Callout.standing(decision, allCall);
        AllCall call = decision.edit(callout.call());
        call.staff(
                newManager.isEmpty() ? call.staging().manager() : newManager,
                newAssistant.isEmpty() ? call.staging().assistant() : newAssistant);
        callout.log(LogKind.REQUEST, call.staging().staff(), callout.rules().cite(AllCallPractice.Act.STAFF_STAGING));
        if (!newManager.isEmpty()) {
            Checklist.managerNamed(decision, call);
        }
        return Done.DONE;
    }
}
