package org.greenline.web.harness;

import java.io.File;
import java.net.URISyntaxException;
import org.assertj.core.api.Assertions;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test that needs the server. All share one database, so a test gives back what it takes and assumes no order. */
@ExtendWith(ArquillianExtension.class)
public abstract class Deployed {

    /** What {@link SharedServer} adds to the built WAR. */
    @Deployment
    public static WebArchive tests() throws URISyntaxException {
        return ShrinkWrap.create(WebArchive.class, "tests.war")
                .addAsResource(new File("target/test-classes/org"), "org")
                .addAsLibrary(new File(Assertions.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()));
    }
}
