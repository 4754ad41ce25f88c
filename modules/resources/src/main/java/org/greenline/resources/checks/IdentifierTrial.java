package org.greenline.resources.checks;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Trial;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.radio.Rejection;

/** Tries an identifier, typed or spoken, on a manual. */
final class IdentifierTrial implements Trial {

    @Override
    public String subject() {
        return "An identifier";
    }

    @Override
    public List<String> run(Manual manual, String text) {
        Reading reading = IdentifierDecoder.of(manual).decode(text);
        if (!(reading instanceof Identifier identifier)) {
            return List.of("Not valid. " + ((Rejection) reading).reason());
        }
        List<String> lines = new ArrayList<>();
        lines.add("Valid (%s): %s, spoken “%s”."
                .formatted(identifier.citation().label(), identifier.written(), identifier.spoken()));
        identifier.parts().forEach(part -> lines.add(part.text() + ": " + part.meaning()));
        identifier.warnings().forEach(warning -> lines.add("Warning: " + warning));
        return lines;
    }
}
