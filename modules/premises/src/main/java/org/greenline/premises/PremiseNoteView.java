package org.greenline.premises;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import org.greenline.schema.premises.PremiseNote;
import org.greenline.schema.premises.PremiseNoteKind;
import org.jspecify.annotations.Nullable;

/**
 * A premise note as it stands.
 *
 * @param location as it was typed
 * @param lastDay the day of its expiry, in the centre's zone
 * @param uncertain in the notes at a location: the two may not be the same premises
 */
public record PremiseNoteView(
        long id,
        PremiseNoteKind kind,
        String text,
        String location,
        Instant addedAt,
        String addedBy,
        Instant expiresAt,
        LocalDate lastDay,
        boolean expired,
        @Nullable Instant withdrawnAt,
        String withdrawnBy,
        boolean sample,
        boolean uncertain) {

    public static PremiseNoteView of(PremiseNote note, ZonedDateTime now, boolean uncertain) {
        return new PremiseNoteView(
                note.id(),
                note.kind(),
                note.wording(),
                note.scene().locationText(),
                note.addedAt(),
                note.addedBy(),
                note.expiresAt(),
                note.expiresAt().atZone(now.getZone()).toLocalDate(),
                now.toInstant().isAfter(note.expiresAt()),
                note.withdrawnAt(),
                note.withdrawnBy(),
                note.sample(),
                uncertain);
    }

    public PremiseNoteView asUncertain() {
        return new PremiseNoteView(
                id,
                kind,
                text,
                location,
                addedAt,
                addedBy,
                expiresAt,
                lastDay,
                expired,
                withdrawnAt,
                withdrawnBy,
                sample,
                true);
    }

    public boolean standing() {
        return !expired && withdrawnAt == null;
    }

    public boolean hazard() {
        return kind == PremiseNoteKind.HAZARD;
    }
}
