package org.greenline.schema.incidents;

import org.greenline.kernel.TypedText;
import org.jspecify.annotations.Nullable;

/** A caller's name and call-back number, as they were typed. Either may be empty. */
public record ReportingParty(String name, String phone) {

    public static final ReportingParty UNKNOWN = new ReportingParty("", "");

    public static ReportingParty of(@Nullable String name, @Nullable String phone) {
        return new ReportingParty(
                TypedText.line("callerName", "The caller's name", name, 100),
                TypedText.line("callerPhone", "The call-back number", phone, 40));
    }

    public boolean known() {
        return !equals(UNKNOWN);
    }

    public String inWords() {
        return name.isEmpty() || phone.isEmpty() ? name + phone : name + ", " + phone;
    }
}
