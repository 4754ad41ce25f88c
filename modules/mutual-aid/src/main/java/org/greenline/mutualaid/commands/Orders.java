package org.greenline.mutualaid.commands;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.mutualaid.AidOrder;
import org.jspecify.annotations.Nullable;

/** Finds an incident's orders, and reads their numbers and times. */
final class Orders {
    static final String NUMBER = "number";

    /** A promise further off than this is more likely a slip. */
    private static final Duration FURTHEST = Duration.ofDays(7);

    /** A time of day up to this long ago is one that has passed, not tomorrow's. */
    private static final Duration JUST_PASSED = Duration.ofHours(6);

    private static final Duration HALF_A_DAY = Duration.ofHours(12);

    private Orders() {}

    /** Such as "2 engine strike teams from Region II". */
    static String inWords(AidOrder order) {
        return order.wanted() + " from " + order.supplier();
    }

    static String number(String typed) {
        String number = TypedText.code(TypedText.required(NUMBER, "The order's number", typed, 30));
        // In "order 2 engines", 2 is no order's number.
        if (!number.matches("(?=.*\\d)[A-Z0-9][A-Z0-9./_-]*") || number.matches("\\d{1,2}")) {
            throw new BadInput(
                    NUMBER,
                    "“" + typed
                            + "” is not an order's number. Give that first, as in \"order E-12 2 engines from Marin\".");
        }
        return number;
    }

    /** Absent when none is typed. A time of day that could be either day's is put to the dispatcher. */
    static @Nullable Instant expectedAt(String typed, ZonedDateTime now, Consumer<String> ask) {
        if (typed.isBlank()) {
            return null;
        }
        Instant next = TypedTime.coming("expected", typed, now, FURTHEST);
        String clock = typed.strip().replaceFirst("(?i)^(?:until|till|at|for|in) ", "");
        if (clock.contains("-")
                || !clock.matches("(?i)" + TypedTime.PAST)
                || next.isBefore(now.toInstant().plus(HALF_A_DAY))) {
            return next;
        }
        Instant last = TypedTime.past("expected", clock, now, now.toInstant());
        if (last.isBefore(now.toInstant().minus(JUST_PASSED))) {
            ask.accept("Would expect it at " + TypedTime.said(next, now) + ", which is more than 12 hours off.");
            return next;
        }
        ask.accept("%s has passed. Would record the order as late. For the next day, write \"%s tomorrow\"."
                .formatted(TypedTime.said(last, now), clock));
        return last;
    }

    /** The one of this number that is not cancelled. E12 is E-12. */
    static Optional<AidOrder> numbered(Snapshot at, long incident, String number) {
        return at.rowsOn(incident, AidOrder.class).stream()
                .filter(it -> it.stage() != AidOrder.Stage.CANCELLED
                        && IdentifierTokens.key(it.number()).equals(IdentifierTokens.key(number)))
                .findFirst();
    }

    static List<AidOrder> open(Snapshot at, long incident) {
        return at.rowsOn(incident, AidOrder.class).stream()
                .filter(AidOrder::open)
                .toList();
    }

    static void log(Decision decision, AidOrder order, String what) {
        decision.log(order.incidentId(), LogKind.MUTUAL_AID, "Order " + order.number() + what);
    }
}
