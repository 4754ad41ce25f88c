package org.greenline.access.provider;

import java.util.List;

/**
 * Whom the provider says that someone is.
 *
 * @param subject never changes, and is never given to anyone else
 * @param username empty when the provider gave none, as is {@code displayName}
 * @param roles those that their groups hold; may be none
 */
public record ProviderClaims(String subject, String username, String displayName, List<String> roles) {}
