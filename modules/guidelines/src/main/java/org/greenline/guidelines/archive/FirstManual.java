package org.greenline.guidelines.archive;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.ConfigProvider;
import org.greenline.continuity.Stamps;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.archive.ManualFile.Entry;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.CentreStarting;
import org.greenline.schema.continuity.Stamp.Subject;

/**
 * Gives an empty database its manual: the exported file that {@code GREENLINE_MANUAL} names, or else the starter
 * manual. No page can do this, since it publishes revisions that nobody here has signed.
 */
@ApplicationScoped
public class FirstManual {
    private static final Logger OPERATOR = Logger.getLogger("greenline.operator");
    private static final long LARGEST = 100L << 20;

    @Inject
    RevisionStore revisions;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    Stamps stamps;

    @Inject
    Clock clock;

    void load(@Observes @Priority(CentreStarting.MANUAL) CentreStarting starting) {
        Optional<String> file = ConfigProvider.getConfig().getOptionalValue("greenline.manual", String.class);
        if (!revisions.isEmpty()) {
            file.ifPresent(
                    ignored -> OPERATOR.info("GREENLINE_MANUAL was not loaded: this database has a manual already."));
            return;
        }
        for (Entry entry : file.map(this::exported).orElseGet(this::starter)) {
            revisions.add(entry.revisionOf(
                    revisions.lockDocument(entry.document()).orElseGet(() -> revisions.addDocument(entry.document()))));
        }
        stamps.renew(Subject.MANUAL);
        file.ifPresent(name -> OPERATOR.info("Loaded the manual from " + name));
    }

    private List<Entry> starter() {
        return StarterManual.editions(clock.getZone()).stream().map(Entry::of).toList();
    }

    private List<Entry> exported(String name) {
        try {
            Path path = Path.of(name);
            if (!Files.isRegularFile(path)) {
                throw new BadInput("file", "There is no such file.");
            }
            if (Files.size(path) > LARGEST) {
                throw new BadInput("file", "It is larger than " + (LARGEST >> 20) + " MB.");
            }
            return ManualFile.read(Files.readAllBytes(path), catalogue).revisions();
        } catch (BadInput | IOException e) {
            String reason = "The manual in " + name + " cannot be loaded. "
                    + (e instanceof BadInput ? e.getMessage() : "The file cannot be read.");
            OPERATOR.severe(reason);
            throw new IllegalStateException(reason, e);
        }
    }
}
