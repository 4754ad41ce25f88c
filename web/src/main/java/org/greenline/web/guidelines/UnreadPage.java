package org.greenline.web.guidelines;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.greenline.guidelines.reading.Acknowledgements;
import org.greenline.guidelines.reading.Reading;
import org.greenline.guidelines.reading.ReadingRoom;
import org.greenline.guidelines.reading.Unread;
import org.greenline.web.console.Forms;
import org.jspecify.annotations.Nullable;

/** What changed in one revision since the reader last acknowledged its document. */
@Named
@ViewScoped
public class UnreadPage implements Serializable {
    @Inject
    Acknowledgements acknowledgements;

    @Inject
    ReadingRoom room;

    @Inject
    PageParameters parameters;

    @Inject
    Forms forms;

    private transient @Nullable Reading reading;
    private String document = "";
    private int revision;
    private int lastRead;

    public void load() {
        parameters.follow(() -> {
            if (parameters.has("document")) {
                document = parameters.text("document");
                revision = parameters.number("revision");
                List<Unread> unread = acknowledgements.unread();
                lastRead = unread.stream()
                        .filter(it -> it.edition().document().equalsIgnoreCase(document)
                                && it.edition().revision() == revision)
                        .mapToInt(Unread::lastRead)
                        .findFirst()
                        .orElse(0);
                reading = lastRead == 0 ? room.read(document, revision) : room.compare(document, lastRead, revision);
            }
        });
    }

    public @Nullable String acknowledge() {
        return forms.attempt(() -> acknowledgements.acknowledge(document, revision))
                ? RedirectWithMessage.to("unread", "Acknowledged.")
                : null;
    }

    public @Nullable Reading getReading() {
        return reading;
    }

    public int getLastRead() {
        return lastRead;
    }
}
