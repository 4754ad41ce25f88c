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
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.console.OpenRow;
import org.greenline.web.console.SortedRows;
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
    private @Nullable OpenRow<Switchboard.Settings> settings;
    private ChannelForm form = new ChannelForm(Medium.EMAIL);
    private long recipientId;
    private @Nullable OpenRow<Recipients.Entry> editedRecipient;
    private RecipientForm recipient = new RecipientForm();
    private Switchboard.@Nullable Trial trial;
    private String triedAddress = "";

    public void load() {
        String medium = ButtonParameters.text("medium");
        if (medium.isEmpty()) {
            channel = switchboard.channel(ButtonParameters.number("id"));
            settings = new OpenRow<>(switchboard.forEditing(id()));
            form = new ChannelForm(settings.entry());
        } else {
            form = new ChannelForm(Stream.of(Medium.values())
                    .filter(it -> it.name().equals(medium))
                    .findFirst()
                    .orElseThrow(() -> new NotFound("There is no such kind of channel.")));
        }
    }

    public @Nullable String save() {
        return forms.attempt(this::store, "Saved " + form.getName() + ".") ? onward("channel") + "&id=" + id() : null;
    }

    private void store() {
        Switchboard.Settings typed = form.toSettings();
        Switchboard.Entry entry = typed.with(form.takeSecret());
        if (settings != null) {
            settings.save(
                    typed, shown -> switchboard.amend(id(), shown, entry), merged -> form = new ChannelForm(merged));
            return;
        }
        Switchboard.Listing added = switchboard.add(entry);
        if (added.signingKey() != null) {
            FacesContext.getCurrentInstance().getExternalContext().getFlash().put("signingKey", added.signingKey());
        }
        channel = switchboard.channel(added.id());
    }

    public @Nullable String remove() {
        boolean removed = forms.attempt(() -> {
            String name = switchboard.channel(id()).name();
            switchboard.remove(id());
            forms.confirm("Removed " + name + ".");
        });
        return removed ? onward("channels") : null;
    }

    public void saveRecipient() {
        trial = null;
        forms.attempt(() -> {
            Recipients.Entry typed = recipient.toEntry();
            if (editedRecipient == null) {
                switchboard.addRecipient(id(), typed);
            } else {
                editedRecipient.save(
                        typed,
                        shown -> switchboard.amendRecipient(id(), recipientId, shown, typed),
                        merged -> recipient = new RecipientForm(merged));
            }
            forms.confirm("Saved the recipient at " + typed.address() + ".");
            stopEditing();
        });
    }

    public void editRecipient() {
        forms.attempt(() -> {
            long chosen = ButtonParameters.number("row");
            editedRecipient = new OpenRow<>(switchboard.recipientForEditing(id(), chosen));
            recipientId = chosen;
            recipient = new RecipientForm(editedRecipient.entry());
        });
    }

    public void stopEditing() {
        editedRecipient = null;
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
        return recipients().stream().anyMatch(it -> it.audience() == Audience.EVERY_PAGE);
    }

    public boolean isDailyTestUnheard() {
        return channel != null
                && !channel.dailyTest().isEmpty()
                && recipients().stream().noneMatch(it -> it.kinds().contains(PageKind.TEST));
    }

    public void removeRecipient() {
        trial = null;
        forms.attempt(() -> {
            Recipients.Listing removed = chosen();
            switchboard.removeRecipient(id(), removed.id());
            forms.confirm("Removed %s, at %s.".formatted(removed.name(), removed.address()));
        });
    }

    public void testRecipient() {
        forms.attempt(() -> test(chosen().address()));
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
        List<Recipients.Subject> subjects = switchboard.subjects();
        return Stream.concat(
                        Stream.of(new SelectItemGroup("County", "", false, countywide)),
                        Stream.of(Audience.values())
                                .filter(Audience::inTheFleet)
                                .map(audience -> choices(audience, subjects)))
                .toList();
    }

    private static SelectItemGroup choices(Audience audience, List<Recipients.Subject> subjects) {
        SelectItem[] items = subjects.stream()
                .filter(it -> it.audience() == audience)
                .map(it -> new SelectItem(
                        RecipientForm.choice(audience, it.key()),
                        it.key() + (it.name().equals(it.key()) ? "" : " · " + it.name())))
                .toArray(SelectItem[]::new);
        return new SelectItemGroup(audience.label(), "", false, items);
    }

    private Recipients.Listing chosen() {
        long row = ButtonParameters.number("row");
        return recipients().stream()
                .filter(it -> it.id() == row)
                .findFirst()
                .orElseThrow(() -> new NotFound("That recipient is no longer listed."));
    }

    /** None once someone has removed the channel, so that the screen can still say so. */
    private List<Recipients.Listing> recipients() {
        try {
            return channel == null ? List.of() : switchboard.recipients(id());
        } catch (NotFound removed) {
            return List.of();
        }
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

    public SortedRows<Recipients.Listing> getRows() {
        return SortedRows.forThisRequest(
                this,
                () -> new SortedRows<>(this::recipients)
                        .column("name", Recipients.Listing::name)
                        .column("subject", it -> it.audience().label() + " " + it.subject())
                        .column("address", Recipients.Listing::address));
    }

    public boolean isEditingRecipient() {
        return editedRecipient != null;
    }

    public Switchboard.@Nullable Trial getTrial() {
        return trial;
    }

    public String getTriedAddress() {
        return triedAddress;
    }
}
