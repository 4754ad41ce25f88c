package org.greenline.guidelines.importing.cleanup;

import java.util.List;
import java.util.regex.Pattern;
import org.greenline.guidelines.importing.patterns.ClauseNumber;
import org.greenline.guidelines.importing.patterns.LineKinds;
import org.greenline.guidelines.importing.source.SourceLine;

/** Leaves out signature blocks: a word such as "Approved" or a line to sign on, then names with their offices. */
public final class SignatureBlocks {
    private static final Pattern OPENING = Pattern.compile(
            "(?i)(?:approv(?:als?|ed)|authori[sz]ed|signed|signatures?|reviewed|submitted|issued)(?: by| as to form| on file)?\\s*(?::.*|\\t.*)?"
                    + "|/s/.*|_{5,}[_\\s]*|by order of\\b.*");
    private static final Pattern SIGNING = Pattern.compile("(?i)_{5,}|/s/|\\bon[ -]file\\b|^date\\b");
    private static final int LONGEST = 12;

    private SignatureBlocks() {}

    public static void removeFrom(BodyLines bodyLines) {
        List<Integer> kept = bodyLines.kept();
        for (int i = 0; i < kept.size(); i++) {
            if (OPENING.matcher(bodyLines.line(kept.get(i)).text().strip()).matches()) {
                List<Integer> block = block(bodyLines, kept.subList(i, Math.min(kept.size(), i + LONGEST)));
                block.forEach(bodyLines::leaveOut);
            }
        }
    }

    /** Ends at its last office or line to sign on, so that a heading below it stays. */
    private static List<Integer> block(BodyLines bodyLines, List<Integer> following) {
        int end = 0;
        boolean office = false;
        for (int i = 0; i < following.size() && i - end < 3; i++) {
            SourceLine line = bodyLines.line(following.get(i));
            boolean officer = LineKinds.namesAnOfficer(line.words());
            boolean initial = officer && line.text().matches("\\p{Lu}\\. \\p{Lu}\\p{Ll}+,.*");
            boolean heading = i > 0 && (line.look().heading() > 0 || LineKinds.isSectionName(line.words()));
            if (heading
                    || line.bulleted()
                    || LineKinds.isProse(line.words())
                    || (ClauseNumber.of(line).isPresent() && !initial)) {
                break;
            }
            office |= officer;
            if (officer || SIGNING.matcher(line.words()).find()) {
                end = i + 1;
            }
        }
        return following.subList(0, office ? end : 0);
    }
}
