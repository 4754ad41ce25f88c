package org.greenline.web.paging;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.greenline.web.harness.Api;

/** A channel that a test sets up as the admin. Closing it removes it, and clears the consoles of what it did not send. */
public final class SampleChannel implements AutoCloseable {
    public static final String SECRET = "sample-channel-secret";

    private final Map<String, Object> settings;
    private final long id;

    SampleChannel(Map<String, Object> given) {
        settings = new HashMap<>(given);
        settings.put(
                "name", given.get("medium") + " " + UUID.randomUUID().toString().substring(0, 4));
        settings.put("secret", SECRET);
        id = admin().post("/paging-channels", settings).expect(201).get("id").asLong();
    }

    public static SampleChannel webhook(String url) {
        return new SampleChannel(Map.of("medium", "WEBHOOK", "endpoint", url, "timeoutSeconds", 30));
    }

    /** The subject is an agency's code, a station such as "GTN 1" or a designator; outside the fleet, a name. */
    public SampleChannel list(String audience, String subject, String address) {
        admin().post(
                        route() + "/recipients",
                        Map.of("audience", audience, "subject", subject, "name", subject, "address", address))
                .expect(201);
        return this;
    }

    /** With the callers' words and every kind of page about an incident. Returns the recipient's route. */
    String listForEverything(String audience, String subject, String address) {
        return route() + "/recipients/"
                + admin().post(route() + "/recipients", everything(audience, subject, address))
                        .expect(201)
                        .get("id");
    }

    static Map<String, Object> everything(String audience, String subject, String address) {
        return Map.of(
                "audience",
                audience,
                "subject",
                subject,
                "address",
                address,
                "withNarrative",
                true,
                "kinds",
                List.of("DISPATCH", "MOVE", "CANCELLATION", "UPGRADE", "UPDATE"));
    }

    String route() {
        return "/paging-channels/" + id;
    }

    /** The settings without the secret, and with one of them changed. */
    Map<String, Object> with(String setting, Object value) {
        Map<String, Object> changed = new HashMap<>(settings);
        changed.remove("secret");
        changed.put(setting, value);
        return changed;
    }

    static Api admin() {
        return Api.as("admin");
    }

    static void dismissWhatIsOwed() {
        Stream.concat(
                        Api.as("dispatcher").get("/pages").ok().valueStream(),
                        Api.as("dispatcher")
                                .get("/pages/status")
                                .ok()
                                .get("trouble")
                                .valueStream())
                .filter(page -> page.findValuesAsString("state").stream()
                        .anyMatch(it -> !it.matches("SENT|DISMISSED|WITHDRAWN")))
                .forEach(page -> Api.as("dispatcher").post("/pages/" + page.get("id") + "/dismiss", ""));
    }

    @Override
    public void close() {
        admin().send("DELETE", route(), "").expect(204);
        dismissWhatIsOwed();
    }
}
