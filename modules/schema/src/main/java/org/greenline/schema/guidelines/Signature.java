package org.greenline.schema.guidelines;

import jakarta.persistence.Embeddable;
import java.time.Instant;

/** One approver's assent, under one of the document's titles, to the content with this hash and no other. */
@Embeddable
public record Signature(String title, String signedBy, Instant signedAt, String contentHash) {}
