package org.greenline.web.allcall;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.allcall.AgencyDesk;
import org.greenline.allcall.AgencyView;
import org.greenline.allcall.RosterRoom;
import org.greenline.allcall.rosters.Readiness;
import org.greenline.allcall.rosters.RosterBook;
import org.greenline.kernel.Roles;
import org.greenline.web.access.SignedIn;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.KeyedActs;
import org.jspecify.annotations.Nullable;

/** The rosters and, for a liaison, their agency's requests and units. Read afresh for each request. */
@Model
public class RostersPage {
    @Inject
    RosterRoom room;

    @Inject
    AgencyDesk desk;

    @Inject
    SignedIn signedIn;

    @Inject
    KeyedActs acts;

    private @Nullable RosterBook book;
    private @Nullable AgencyView own;

    public void load() {
        book = room.rosters();
        own = signedIn.has(Roles.LIAISON) ? desk.own() : null;
    }

    public void act() {
        ButtonPress.attempt(acts, press -> {
            switch (press.act()) {
                case "confirm", "decline" ->
                    desk.answer(
                            ButtonParameters.number("call"),
                            press.target(),
                            press.act().equals("confirm"),
                            press.first());
                case "in-service", "out-of-service" ->
                    desk.setAvailable(press.target(), press.act().equals("in-service"));
                default -> throw ButtonPress.unknown();
            }
        });
        load();
    }

    public @Nullable RosterBook getBook() {
        return book;
    }

    public @Nullable AgencyView getOwn() {
        return own;
    }

    /** What stays in view: each all-call that stands, and the last two stand-downs unless an all-call has been sent since. */
    public List<AgencyView.Notice> getNews() {
        List<AgencyView.Notice> all = own == null ? List.of() : own.allCalls();
        Stream<AgencyView.Notice> active = all.stream().filter(it -> it.stoodDownAt() == null);
        Stream<AgencyView.Notice> ended = all.stream().filter(it -> endedLast(it, all));
        return Stream.concat(active, ended.limit(2)).toList();
    }

    private static boolean endedLast(AgencyView.Notice notice, List<AgencyView.Notice> all) {
        Instant end = notice.stoodDownAt();
        return end != null && all.stream().noneMatch(it -> it.sentAt().isAfter(end));
    }

    public List<Readiness> getChanged() {
        return book == null
                ? List.of()
                : book.taskForces().stream()
                        .filter(it -> it.lastChange() != null)
                        .toList();
    }
}
