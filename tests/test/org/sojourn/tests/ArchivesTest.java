package org.sojourn.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchivesTest {
    @Test
    void theHeadlessArchiveHasNoWorkbenchAndSaysSo(@TempDir Path folder) throws IOException {
        Path installation = Product.unpack("headless", folder);
        Product.at(installation.resolve("sojourn")).run("desktop").exitedWith(2).complained("headless edition");
    }
}
