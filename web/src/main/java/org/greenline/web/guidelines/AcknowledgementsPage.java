package org.greenline.web.guidelines;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.guidelines.reading.Acknowledgements;
import org.greenline.guidelines.reading.ReadingRoll;
import org.primefaces.model.StreamedContent;

/** Who has not acknowledged what. */
@Model
public class AcknowledgementsPage {
    @Inject
    Acknowledgements acknowledgements;

    private List<ReadingRoll> rolls = List.of();

    public void load() {
        rolls = acknowledgements.rolls();
    }

    public List<ReadingRoll> getRolls() {
        return rolls;
    }

    public StreamedContent getFile() {
        return Downloads.of(
                "acknowledgements.csv",
                "text/csv",
                ReadingRoll.csv(acknowledgements.rolls()).getBytes(UTF_8));
    }
}
