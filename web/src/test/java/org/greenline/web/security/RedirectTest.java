package org.greenline.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class RedirectTest {

    @Test
    void aPageOfThisSiteIsKeptWithItsQuery() {
        String page = "/guidelines/manual.xhtml?document=G-3&revision=2";
        assertThat(Redirect.ownPageOrHome(page)).isEqualTo(page);
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(
            strings = {
                "//other.invalid",
                "/\\other.invalid",
                "/\t/other.invalid",
                "https://other.invalid/",
                "javascript:alert(1)",
                "/a\r\nSet-Cookie: a=b"
            })
    void anythingElseLeadsHome(String page) {
        assertThat(Redirect.ownPageOrHome(page)).isEqualTo("/");
    }
}
