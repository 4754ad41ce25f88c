package org.greenline.paging.channels;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.schema.paging.Medium;

/** What each medium takes as an address. */
public final class Addresses {
    private static final int LIMIT = 254;

    private Addresses() {}

    /** The address as it is stored. A webhook's is any name that its receiver knows, such as a tone's. */
    public static String checked(Medium medium, String field, String typed) {
        String address = TypedText.required(field, "The address", typed, LIMIT);
        if (medium.byMail() && !isOneMailbox(address)) {
            throw new BadInput(field, "Give one mail address, such as station3@example.org.");
        }
        return medium == Medium.SMS ? telephone(field, address) : address;
    }

    private static String telephone(String field, String typed) {
        String number = typed.replaceAll("[ ().-]", "");
        if (!number.matches("\\+[1-9]\\d{6,14}")) {
            throw new BadInput(field, "Give the number with its country code, such as +1 707 555 0100.");
        }
        return number;
    }

    private static boolean isOneMailbox(String address) {
        try {
            InternetAddress parsed = new InternetAddress(address, true);
            return address.matches("[!-~]+") && !parsed.isGroup() && address.equals(parsed.getAddress());
        } catch (AddressException e) {
            return false;
        }
    }
}
