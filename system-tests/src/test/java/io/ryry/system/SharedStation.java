package io.ryry.system;

import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store;
import org.junit.jupiter.api.extension.ExtensionContext.StoreScope;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Extend this to test on a station that is started once for all such classes of a JVM. Its folder is kept, with the logs, in
 * {@code system-tests/target}.
 *
 * <p>Any other test may have run before yours, and may have restarted the station. So add the channels and transmitters
 * that you need to {@code newswire-station.yaml}, under a source of your own, and wait for the articles that you
 * sent rather than counting all.
 */
abstract class SharedStation {
    static NewswireStation wire;
    static LocalStation station;

    @RegisterExtension
    static final BeforeAllCallback START = context -> {
        if (station == null) {
            start(context.getStore(StoreScope.LAUNCHER_SESSION, Namespace.GLOBAL));
        }
    };

    @AfterEach
    void clearPrinter() throws Exception {
        wire.clearPrinter();
    }

    private static void start(Store closedAfterAllTests) throws Exception {
        Tools.require("kcat");
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "station-");
        wire = new NewswireStation(
                folder, Files.readAllBytes(Checkout.file("system-tests/src/test/resources/newswire-sample.json")));
        closedAfterAllTests.put(folder, wire);
        wire.station.start();
        wire.awaitPrinted(wire.awaitChunks());
        station = wire.station;
    }
}
