package org.greenline.web.map;

import java.util.Optional;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * Where browsers fetch the map's background, if an operator has named a place. The server itself never goes there.
 *
 * @param origin what the content security policy must allow
 */
public record TileServer(String url, String origin, String attribution) {
    private static final Pattern ADDRESS = Pattern.compile(
            "(https?://[A-Za-z0-9.-]+(?::\\d{1,5})?)/(?=.*\\{z})(?=.*\\{x})(?=.*\\{-?y})(?:[^\\s{}]|\\{(?:[zxr]|-?y)})*+");

    public static Optional<TileServer> configured() {
        Config config = ConfigProvider.getConfig();
        String attribution = config.getOptionalValue("greenline.tile.attribution", String.class)
                .orElse("");
        try {
            return config.getOptionalValue("greenline.tile.url", String.class).map(url -> at(url, attribution));
        } catch (IllegalArgumentException e) {
            Logger.getLogger("greenline.operator").severe(e.getMessage());
            throw e;
        }
    }

    static TileServer at(String url, String attribution) {
        Matcher address = ADDRESS.matcher(url);
        if (!address.matches()) {
            throw new IllegalArgumentException("GREENLINE_TILE_URL must look like https://host/{z}/{x}/{y}.png.");
        }
        return new TileServer(url, address.group(1), attribution);
    }
}
