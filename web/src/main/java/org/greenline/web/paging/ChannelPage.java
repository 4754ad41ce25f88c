package org.greenline.web.paging;

import static java.util.stream.Collectors.joining;

import jakarta.faces.context.FacesContext;
import jakarta.faces.model.SelectItem;
import jakarta.faces.model.SelectItemGroup;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.kernel.NotFound;
import org.greenline.paging.setup.Recipients;
import org.greenline.paging.setup.Switchboard;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.PageKind;
import org.greenline.web.console.Forms;
import org.greenline.web.incidents.ButtonParameters;
import org.jspecify.annotations.Nullable;

/** One channel: its settings and, once it is saved, its recipients and its test. */
@Named
@ViewScoped
public class ChannelPage implements Serializable {
    @Inject
    Switchboard switchboard;

    @Inject
    Forms forms;

    private Switchboard.@Nullable Listing channel;
    private ChannelForm form = new ChannelForm(Medium.EMAIL);
    private RecipientForm recipient = new RecipientForm();
    private List<Recipients.Listing> recipients = List.of();
    private List<Recipients.Subject> subjects = List.of();
    private Switchboard.@Nullable Trial trial;
    private String triedAddress = "";

    public void load() {
        subjects = switchboard.subjects();
        String medium = ButtonParameters.text("medium");
        if (medium.isEmpty()) {
            channel = switchboard.channel(ButtonParameters.number("id"));
            form = new ChannelForm(channel);
            recipients = switchboard.recipients(id());
        } else {
            form = new ChannelForm(Stream.of(Medium.values())
                    .filter(it -> it.name().equals(medium))
                    .findFirst()
                    .orElseThrow(() -> new NotFound("There is no such kind of channel.")));
        }
    }

    public @Nullable String save() {
        Switchboard.Entry entry = form.takeEntry();
        boolean saved = forms.attempt(
                () -> channel = channel == null ? switchboard.add(entry) : switchboard.amend(channel, entry),
                "Saved " + form.getName() + ".");
        if (saved && channel != null && channel.signingKey() != null) {
            FacesContext.getCurrentInstance().getExternalContext().getFlash().put("signingKey", channel.signingKey());
            channel = switchboard.channel(id());
        }
        return saved ? onward("channel") + "&id=" + id() : null;
    }

    public @Nullable String remove() {
        return forms.attempt(() -> switchboard.remove(id()), "Removed " + form.getName() + ".")
                ? onward("channels")
                : null;
    }

    public void saveRecipient() {
        changeRecipients(() -> {
            Recipients.Listing shown = recipient.getListed();
            if (shown == null) {
                switchboard.addRecipient(id(), recipient.toEntry());
            } else {
                switchboard.amendRecipient(id(), shown, recipient.toEntry());
            }
            recipient = new RecipientForm();
        });
    }

    public void editRecipient(Recipients.Listing listed) {
        recipient = new RecipientForm(listed);
        // A name that only repeats its subject's follows a change of subject.
        if (subjects.stream()
                .anyMatch(it -> it.key().equals(listed.subject()) && it.name().equals(listed.name()))) {
            recipient.setName("");
        }
    }

    public void stopEditing() {
        recipient = new RecipientForm();
    }

    /** CAP carries nothing else that can be chosen. */
    public List<PageKind> getKinds() {
        return form.getMedium() == Medium.CAP ? List.of(PageKind.TEST) : PageKind.optional();
    }

    public String kindsOf(Recipients.Listing listed) {
        boolean countywideOnly = listed.audience() == Audience.ALL_CALL || listed.audience() == Audience.OUTSIDE;
        return listed.kinds().stream()
                .filter(kind -> getKinds().contains(kind) && (!countywideOnly || kind == PageKind.TEST))
                .map(PageKind::label)
                .collect(joining(", "));
    }

    public boolean isAnyForEveryPage() {
        return recipients.stream().anyMatch(it -> it.audience() == Audience.EVERY_PAGE);
    }

    public boolean isDailyTestUnheard() {
        return channel != null
                && !channel.dailyTest().isEmpty()
                && recipients.stream().noneMatch(it -> it.kinds().contains(PageKind.TEST));
    }

    public void removeRecipient(long listed) {
        changeRecipients(() -> switchboard.removeRecipient(id(), listed));
    }

    public void test(String address) {
        trial = null;
        triedAddress = address;
        forms.attempt(() -> trial = switchboard.test(id(), address));
    }

    public List<SelectItemGroup> getChoices() {
        SelectItem[] countywide = {
            new SelectItem(RecipientForm.choice(Audience.ALL_CALL, ""), "All-calls and stand-downs"),
            new SelectItem(RecipientForm.choice(Audience.OUTSIDE, ""), "An outside party, told of all-calls"),
            new SelectItem(RecipientForm.choice(Audience.EVERY_PAGE, ""), "Every page")
        };
        return Stream.concat(
                        Stream.of(new SelectItemGroup("County", "", false, countywide)),
                        Stream.of(Audience.values())
                                .filter(Audience::inTheFleet)
                                .map(this::choices))
                .toList();
    }

    private SelectItemGroup choices(Audience audience) {
        SelectItem[] items = subjects.stream()
                .filter(it -> it.audience() == audience)
                .map(it -> new SelectItem(
                        RecipientForm.choice(audience, it.key()),
                        it.key() + (it.name().equals(it.key()) ? "" : " · " + it.name())))
                .toArray(SelectItem[]::new);
        return new SelectItemGroup(audience.label(), "", false, items);
    }

    private void changeRecipients(Runnable change) {
        trial = null;
        forms.attempt(() -> {
            change.run();
            recipients = switchboard.recipients(id());
        });
    }

    private long id() {
        return Objects.requireNonNull(channel, "The channel is not saved yet").id();
    }

    private static String onward(String page) {
        FacesContext.getCurrentInstance().getExternalContext().getFlash().setKeepMessages(true);
        return page + "?faces-redirect=true";
    }

    public Switchboard.@Nullable Listing getChannel() {
        return channel;
    }

    public ChannelForm getForm() {
        return form;
    }

    public RecipientForm getRecipient() {
        return recipient;
    }

    public List<Recipients.Listing> getRecipients() {
        return recipients;
    }

    public Switchboard.@Nullable Trial getTrial() {
        return trial;
    }

    public String getTriedAddress() {
        return triedAddress;
    }
}
