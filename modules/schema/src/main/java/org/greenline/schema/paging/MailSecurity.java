package org.greenline.schema.paging;

/** How the connection to a mail server is protected. */
public enum MailSecurity {
    STARTTLS,
    TLS,
    NONE
}
