package org.greenline.web.harness;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The one installed Chromium that every browser test shares. Nothing is downloaded. */
public final class Chromium {

    /** The headless shell comes first: it opens a page without building a window around it, in a fraction of the time. */
    private static final List<String> NAMES =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome.exe");

    private static final String MISSING =
            "Browser tests need Chromium. Install it with `sudo apt-get install chromium-headless-shell`,"
                    + " or give its path in GREENLINE_CHROMIUM.";

    private static Browser browser;

    private Chromium() {}

    /** Skips the calling test when there is no Chromium, or fails it when {@code CI=true}. */
    public static synchronized Browser browser() {
        if (browser == null) {
            browser = launch(find().orElseGet(Chromium::missing));
        }
        return browser;
    }

    private static Path missing() {
        System.err.println(MISSING);
        return Boolean.parseBoolean(System.getenv("CI")) ? fail(MISSING) : abort(MISSING);
    }

    private static Optional<Path> find() {
        String setting = System.getProperty("greenline.chromium", System.getenv("GREENLINE_CHROMIUM"));
        Stream<Path> places = setting != null
                ? Stream.of(Path.of(setting))
                : NAMES.stream()
                        .flatMap(name -> Stream.of(
                                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                                .map(folder -> Path.of(folder, name)));
        return places.filter(Files::isExecutable).findFirst();
    }

    private static Browser launch(Path executable) {
        // The driver and the browser end when this JVM closes their pipe.
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        return playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable)
                        .setArgs(List.of(
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync",
                                "--disable-quic",
                                "--disable-gpu",
                                "--no-proxy-server",
                                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE "
                                        + Centre.alreadyRunning()
                                                .map(URI::getHost)
                                                .orElse("127.0.0.1"))));
    }
}
