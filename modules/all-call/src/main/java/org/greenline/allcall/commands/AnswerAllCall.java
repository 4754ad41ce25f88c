package org.greenline.allcall.commands;

import java.util.List;
import java.util.Locale;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.rules.AllCallPractice;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * An agency confirms or declines a request. The same answer again is harmless. The result is the unit's designator.
 *
 * @param allCall absent for the one that last asked for the unit
 */
public record AnswerAllCall(
        @Nullable Long allCall,
        String designator,
        boolean confirmed,
        @Nullable String reason) implements Command<String> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return AllCallSteps.scope(lookup, meant(lookup));
    }

    @Override
    public List<Long> units(Snapshot snapshot) {
        return List.of(unit(snapshot));
    }

    @Override
    public String decide(Decision decision) {
        String why = confirmed ? "" : TypedText.line("reason", "The reason", reason, 200);
        AllCallSteps steps = AllCallSteps.of(decision, meant(decision));
        long unit = unit(decision);
        HeldSlot asked = steps.held().stream()
                .filter(it -> it.unit().id() == unit)
                .reduce((earlier, later) -> later)
                .orElseThrow(this::notAsked);
        if (asked.stage() == Stage.REQUESTED) {
            record(steps, asked, why);
        } else if (confirmed ? !asked.stage().holdsUnit() : asked.stage() != Stage.DECLINED) {
            String by = asked.row().answeredBy();
            throw new Conflict("%s is already %s%s. Speak to dispatch if that should change."
                    .formatted(
                            asked.name(),
                            asked.stage().label().toLowerCase(Locale.ROOT),
                            by.isEmpty() ? "" : "; " + by + " answered for it"));
        }
        decision.answer(asked.name() + (confirmed ? ": Confirmed." : ": Declined."));
        return asked.name();
    }

    private void record(AllCallSteps steps, HeldSlot asked, String why) {
        Decision decision = steps.decision();
        AllCallSlot slot = decision.edit(asked.row());
        slot.answer(confirmed, decision.who(), decision.when());
        slot.note(why);
        if (confirmed) {
            decision.setStatus(List.of(asked.unit()), UnitStatus.CONFIRMED);
        } else {
            Assignments.release(decision, List.of(asked.assignment()), UnitStatus.AVAILABLE);
        }
        String text = "%s: %s for %s%s"
                .formatted(
                        asked.name(),
                        confirmed ? "Confirmed" : "Declined",
                        asked.unit().agency(),
                        why.isEmpty() ? "." : ": " + why);
        steps.log(LogKind.STATUS, text, steps.rules().cite(AllCallPractice.Act.AGENCY_ANSWERS));
    }

    private long meant(IdLookup lookup) {
        return allCall != null
                ? allCall
                : lookup.part(AllCallQueries.class).lastToAskFor(unit(lookup)).orElseThrow(this::notAsked);
    }

    private long unit(IdLookup lookup) {
        return lookup.unitCalled("unit", designator);
    }

    private Conflict notAsked() {
        return new Conflict(TypedText.code(designator) + " has not been requested on this all-call.");
    }
}
