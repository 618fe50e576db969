package org.sojourn.ui.tests;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.sojourn.report.OutputFiles;
import org.sojourn.ui.internal.app.Application;
import org.sojourn.ui.internal.views.StartView;
import org.sojourn.ui.internal.widgets.Perspectives;

/**
 * The product's own application, with a thread beside it that plays scenarios and then closes the window. For each
 * scenario it leaves {@code verdicts/NAME} in the working directory: empty if it passed, and else why not, beside a screenshot.
 */
public final class DrivenApplication implements IApplication {
    private final Application application = new Application();
    private final Path folder = Path.of("").toAbsolutePath();

    /** A regular expression that narrows the scenarios down. */
    private final Pattern wanted = Pattern.compile(System.getProperty("sojourn.tests.only", ""));

    @Override
    public Object start(IApplicationContext context) {
        boolean restarted = ((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)).length > 0;
        Thread.ofPlatform().daemon().name("Scenarios").start(() -> drive(restarted));
        return application.start(context);
    }

    @Override
    public void stop() {
        application.stop();
    }

    private void drive(boolean restarted) {
        while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
        Robot robot = new Robot(PlatformUI.getWorkbench().getDisplay());
        FileScenarios files = new FileScenarios(robot, folder);
        try {
            if (restarted) {
                play(robot, "a restart restores the layout and opens the arguments", files::comeBack);
                return;
            }
            Map<String, Scenarios.Scenario> all = new LinkedHashMap<>();
            Stream.of(
                            new ModelScenarios(robot, folder),
                            new FormScenarios(robot, folder),
                            new RunScenarios(robot, folder),
                            new DiagramScenarios(robot, folder),
                            files)
                    .forEach(group -> group.addTo(all));
            all.keySet().removeIf(wanted.asPredicate().negate());
            all.forEach((name, scenario) -> {
                play(robot, name, scenario);
                robot.run(() -> Stream.of(Perspectives.page()
                                .getWorkbenchWindow()
                                .getShell()
                                .getShells())
                        .filter(Shell::isVisible)
                        .forEach(Shell::close));
                robot.run(() -> Perspectives.page().closeAllEditors(false));
                robot.find(Control.class, StartView.ID);
            });
            play(robot, "a study is left open", files::leave);
        } finally {
            stop();
        }
    }

    private void play(Robot robot, String name, Scenarios.Scenario scenario) {
        StringWriter verdict = new StringWriter();
        try {
            scenario.play();
        } catch (IOException | RuntimeException | AssertionError e) {
            e.printStackTrace(new PrintWriter(verdict));
            robot.screenshot(folder.resolve(name + ".png"));
        }
        OutputFiles.write(folder.resolve("verdicts").resolve(name), out -> out.write(verdict.toString()));
    }
}
