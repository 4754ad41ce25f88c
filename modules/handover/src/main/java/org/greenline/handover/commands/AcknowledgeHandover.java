package org.greenline.handover.commands;

import java.util.List;
import java.util.stream.Collectors;
import org.greenline.handover.CentreLogChanged;
import org.greenline.handover.HandoverView;
import org.greenline.handover.Matter;
import org.greenline.handover.ShiftState;
import org.greenline.handover.storage.StandingReader;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.kernel.Conflict;
import org.greenline.schema.handover.ShiftHandover;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Records who takes over, when, and what stood.
 *
 * @param seen the {@link Matter#marksOf marks} of what they read; absent if they have read no handover
 * @param atConsole whether they can be told what is new and asked again; otherwise news is a refusal
 */
public record AcknowledgeHandover(@Nullable String seen, boolean atConsole) implements Command<HandoverView> {
    private static final int MOST_TOLD = 8;

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.NONE;
    }

    @Override
    public HandoverView decide(Decision decision) {
        StandingReader reader = decision.part(StandingReader.class);
        ShiftState standing = reader.standing(reader.unreadSince(decision.who(), decision.when()));
        List<Matter> matters = Matter.allOf(standing, decision.zone());
        if (seen == null) {
            decision.askFirst("Would take over the shift, with " + standing.summary() + ".");
        } else {
            tellOf(decision, Matter.newSince(seen, matters));
        }
        ShiftHandover handover = decision.insert(new ShiftHandover(
                decision.when(),
                decision.who(),
                standing.summary(),
                matters.stream().map(Matter::text).toList()));
        decision.logAwayFromIncidents(LogKind.HANDOVER, "Took over the shift, with " + standing.summary() + ".");
        decision.publish(new CentreLogChanged());
        decision.answer("You have taken over, with " + standing.summary() + ".");
        return HandoverView.of(handover);
    }

    private void tellOf(Decision decision, List<Matter> news) {
        if (news.isEmpty()) {
            return;
        }
        String told = "New since you read the handover: "
                + news.stream()
                        .limit(MOST_TOLD)
                        .map(it -> it.text().replaceFirst("\\.?$", "."))
                        .collect(Collectors.joining(" "))
                + (news.size() > MOST_TOLD ? " And " + (news.size() - MOST_TOLD) + " more, on the Handover page." : "");
        if (!atConsole) {
            throw new Conflict(told + " Read it again, then acknowledge it.");
        }
        decision.askFirst(told);
    }
}
