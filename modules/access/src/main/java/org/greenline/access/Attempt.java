package org.greenline.access;

/**
 * A sign-in attempt: the user name and password, and where they came from.
 *
 * @param address the network address that it comes from
 * @param browser the mark that an earlier sign-in left in the browser, or empty
 */
public record Attempt(String username, String password, String address, String browser) {

    public Attempt {
        username = Profile.fold(username);
    }

    @Override
    public String toString() {
        return "an attempt from " + address;
    }
}
