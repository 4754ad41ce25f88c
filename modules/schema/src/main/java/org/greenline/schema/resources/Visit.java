package org.greenline.schema.resources;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.io.Serializable;

/**
 * What a unit from outside has in place of a station. Each text is empty when it was not given.
 *
 * @param homeAgency the code of its agency or operational area, such as XMR
 * @param home where it comes from, in words
 */
@Embeddable
public record Visit(
        @Enumerated(EnumType.STRING) Formation formation, String homeAgency, String home, String orderNumber)
        implements Serializable {}
