package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@code sojourn desktop} says on a machine that cannot show it. */
@EnabledOnOs(OS.LINUX)
class DesktopStartTest {
    private final Product blind = Product.built().with("DISPLAY", "").with("WAYLAND_DISPLAY", "");

    @Test
    void withoutADisplay() {
        blind.run("desktop").exitedWith(2).complained("needs a display", "--report");
        blind.run("desktop", "--help").succeeded().printed("STUDY");
    }

    @Test
    void withADisplayThatIsNotThere() {
        Run run = blind.with("DISPLAY", "gone").run("desktop").exitedWith(2).complained();
        assertTrue(run.err().matches("(?s).*(cannot open the display 'gone'|needs GTK 3).*"), run::toString);
    }

    @Test
    void withoutGtk(@TempDir Path libraries) throws IOException {
        Files.createFile(libraries.resolve("libgtk-3.so.0"));
        Files.createFile(libraries.resolve("libgtk-4.so.1"));
        blind.with("DISPLAY", "gone")
                .with("LD_LIBRARY_PATH", libraries.toString())
                .run("desktop")
                .exitedWith(2)
                .complained("needs GTK 3", "libgtk-3-0");
    }
}
