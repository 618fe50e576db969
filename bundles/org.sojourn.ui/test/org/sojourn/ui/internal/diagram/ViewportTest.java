package org.sojourn.ui.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sojourn.report.graphics.Scene;

class ViewportTest {
    private static final Scene LARGE = new Scene(4000, 3000, List.of());

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Viewport view = new Viewport();
        view.follow(LARGE, 500, 400);
        double x = view.sketchX(120);
        view.zoom(2, 120, 80);
        view.follow(LARGE, 500, 400);
        assertEquals(x, view.sketchX(120), 1e-9);
    }

    @Test
    void whatIsRevealedIsInViewAndTheWholeFitsAsItShrinks() {
        Viewport view = new Viewport();
        view.follow(LARGE, 500, 400);
        assertFalse(view.shows(3800, 2800, 100, 50));
        view.reveal(new Sketch.Item("0", "", 3800, 2800, 100, 50, "", Set.of(), "", true));
        view.follow(LARGE, 500, 400);
        assertTrue(view.sketchX(0) <= 3800 && view.sketchX(500) >= 3900 && view.sketchY(400) >= 2850);
        view.fit(LARGE);
        assertEquals(500 / 4000.0, view.scale());
        view.follow(new Scene(1000, 100, List.of()), 500, 400);
        assertEquals(0.5, view.scale());
    }
}
