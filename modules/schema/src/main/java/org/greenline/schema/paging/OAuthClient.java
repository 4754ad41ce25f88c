package org.greenline.schema.paging;

import java.io.Serializable;

/** Where a mail channel gets its access tokens. The channel's secret is then the client's secret. */
public record OAuthClient(String tokenUrl, String clientId, String scope) implements Serializable {}
