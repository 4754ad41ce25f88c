package org.greenline.harness;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test of two demo nodes that share nothing but a PostgreSQL. */
public abstract class OnTwoNodes {

    @TempDir
    protected Path folder;

    @AutoClose
    protected Postgres postgres;

    @AutoClose
    protected Launch north;

    @AutoClose
    protected Launch south;

    /** At the same moment and on an empty database, as a compose file starts them. */
    @BeforeEach
    protected void startBoth() throws IOException {
        postgres = new Postgres(folder);
        north = launch("north");
        south = launch("south");
        north.awaitLine("Ctrl-C");
        south.awaitLine("Ctrl-C");
    }

    protected Launch launch(String node) throws IOException {
        return Launch.demo(folder.resolve(node), postgres.settings());
    }
}
