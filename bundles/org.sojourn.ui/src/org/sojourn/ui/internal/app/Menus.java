package org.sojourn.ui.internal.app;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.sojourn.core.Descriptor;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.study.Desk;
import org.sojourn.ui.internal.study.Runs;
import org.sojourn.ui.internal.study.Session;
import org.sojourn.ui.internal.views.Exports;
import org.sojourn.ui.internal.views.ModelsView;
import org.sojourn.ui.internal.views.PlotsView;
import org.sojourn.ui.internal.views.ProblemsView;
import org.sojourn.ui.internal.views.ResultsView;
import org.sojourn.ui.internal.views.TablesView;
import org.sojourn.ui.internal.widgets.Command;
import org.sojourn.ui.internal.widgets.Layouts;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;

/** The menu bar and the tool bar. The shortcuts of their commands are in plugin.xml. */
final class Menus extends ActionBarAdvisor {
    private final Desk desk = Desk.get();

    /** When each command that needs a study can be used. */
    private final Map<Command, Predicate<Session>> conditions = new HashMap<>();

    private IWorkbenchWindow window;
    private Runnable stopWatching = () -> {};
    private Command create;
    private Command open;
    private IAction save;
    private Command undo;
    private Command redo;
    private Command run;
    private Command cancel;
    private Command pin;
    private Command report;
    private Command json;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        window = owner;
        create = bound(
                "org.sojourn.ui.new",
                new Command("&New…", this::chooseModel).withIcon("new").withHint("Start a study from an example"));
        open = bound(
                "org.sojourn.ui.open",
                new Command("&Open…", Studies::choose).withIcon("open").withHint("Open a study"));
        save = standard(ActionFactory.SAVE);
        save.setImageDescriptor(Look.icon("save"));
        save.setDisabledImageDescriptor(null);
        undo = bound(
                IWorkbenchCommandConstants.EDIT_UNDO,
                onStudy("&Undo", Session::canUndo, Session::undo).withIcon("undo"));
        redo = bound(
                IWorkbenchCommandConstants.EDIT_REDO,
                onStudy("&Redo", Session::canRedo, Session::redo).withIcon("redo"));
        run = bound(
                "org.sojourn.ui.run",
                onStudy("&Run", session -> true, Session::run).withIcon("run").withHint("Solve the study"));
        cancel = bound(
                "org.sojourn.ui.cancel",
                onStudy("&Cancel", session -> session.runs().isBusy(), session -> session.runs()
                                .cancel())
                        .withIcon("cancel"));
        pin = bound(
                "org.sojourn.ui.pin",
                new Command("&Pin", IAction.AS_CHECK_BOX, desk::togglePin)
                        .withIcon("pin")
                        .withHint("Pin this run, to compare later ones with it"));
        conditions.put(pin, session -> desk.isPinned() || desk.outcome().isPresent());
        report = bound(
                "org.sojourn.ui.report",
                onStudy("&Report…", Menus::isSolved, session -> Exports.report())
                        .withIcon("report")
                        .withHint("Export the result as one HTML page"));
        json = onStudy("&JSON…", Menus::isSolved, session -> Exports.json());
        stopWatching = desk.watch(() -> {
            conditions.forEach((command, condition) ->
                    command.setEnabled(desk.active().filter(condition).isPresent()));
            pin.setChecked(desk.isPinned());
        });
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(bar, "&File", create, open);
        menu(file, "Open Re&cent").add(changing(this::recent, "No recent studies"));
        // The standard command works only while the editor, and not one of its views, has the focus.
        Command close = onStudy("&Close", session -> true, session -> Layouts.page()
                .closeEditor(Layouts.page().getActiveEditor(), true));
        group(file, bound("org.sojourn.ui.close", close), standard(ActionFactory.CLOSE_ALL));
        group(file, save, standard(ActionFactory.SAVE_AS), standard(ActionFactory.SAVE_ALL));
        file.add(new Separator());
        menu(file, "&Export", report, json).add(changing(Exports::attachments, "No other files"));
        group(file, standard(ActionFactory.QUIT));

        MenuManager edit = menu(bar, "&Edit", undo, redo);
        edit.add(new Separator());
        Stream.of(
                        IWorkbenchCommandConstants.EDIT_CUT,
                        IWorkbenchCommandConstants.EDIT_COPY,
                        IWorkbenchCommandConstants.EDIT_PASTE,
                        IWorkbenchCommandConstants.EDIT_SELECT_ALL)
                .forEach(id -> edit.add(new CommandContributionItem(
                        new CommandContributionItemParameter(window, id, id, CommandContributionItem.STYLE_PUSH))));

        group(menu(bar, "&Study", run, cancel), pin);
        MenuManager views = menu(
                bar,
                "&View",
                view("&Models", ModelsView.ID),
                view("&Results", ResultsView.ID),
                view("&Plots", PlotsView.ID),
                view("&Tables", TablesView.ID),
                view("Pro&blems", ProblemsView.ID));
        group(views, onStudy("Reset the &Layout", session -> true, session -> Layouts.page()
                .resetPerspective()));
        Command about = new Command("&About Sojourn", this::about);
        about.setId(ActionFactory.ABOUT.getId()); // macOS moves it to the application's menu
        menu(bar, "&Help", about);
        desk.announce();
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        Stream.of(create, open, save, undo, redo).forEach(tools::add);
        tools.add(new Separator());
        Stream.of(run, cancel, pin, report).map(Command::labelled).forEach(tools::add);
        bar.add(new ToolBarContributionItem(tools, "org.sojourn.ui.tools"));
        bar.setLockLayout(true);
    }

    @Override
    public void dispose() {
        stopWatching.run();
        super.dispose();
    }

    private static boolean isSolved(Session session) {
        return session.runs().state() == Runs.State.SOLVED;
    }

    private Command onStudy(String text, Predicate<Session> condition, Consumer<Session> action) {
        Command command = new Command(text, () -> desk.active().ifPresent(action));
        conditions.put(command, condition);
        return command;
    }

    private Command view(String text, String id) {
        return onStudy(text, session -> true, session -> Layouts.showView(id));
    }

    private Command bound(String id, Command command) {
        command.setId(id);
        command.setActionDefinitionId(id);
        register(command);
        return command;
    }

    private IAction standard(ActionFactory factory) {
        IAction action = factory.create(window);
        register(action);
        return action;
    }

    private static MenuManager menu(IMenuManager parent, String title, IAction... actions) {
        MenuManager menu = new MenuManager(title, "org.sojourn.ui.menu." + title.replaceAll("\\W", ""));
        Stream.of(actions).forEach(menu::add);
        parent.add(menu);
        return menu;
    }

    private static void group(MenuManager menu, IAction... actions) {
        menu.add(new Separator());
        Stream.of(actions).forEach(menu::add);
    }

    /** Items that are made anew each time that their menu opens. */
    private static IContributionItem changing(Supplier<List<Offer>> offers, String none) {
        return new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                // An action takes what follows its last @ for a shortcut.
                List<Command> commands = offers.get().stream()
                        .map(offer -> new Command(Look.literal(offer.label()) + "@", offer.action()))
                        .toList();
                Command nothing = new Command(none, () -> {});
                nothing.setEnabled(false);
                return (commands.isEmpty() ? List.of(nothing) : commands)
                        .stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
            }
        };
    }

    private List<Offer> recent() {
        return desk.recent().stream()
                .map(file -> new Offer(file.getFileName() + "  (" + file.getParent() + ")", () -> Studies.open(file)))
                .toList();
    }

    private void chooseModel() {
        Map<String, Runnable> starts = new TreeMap<>();
        desk.models().forEach(model -> model.examples()
                .forEach(example ->
                        starts.put(model.title() + ": " + example.title(), () -> Studies.open(model, example))));
        ListDialog dialog = new ListDialog(window.getShell());
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(new LabelProvider());
        dialog.setTitle("New study");
        dialog.setMessage("Start from the example that is nearest to your system. ");
        dialog.setHelpAvailable(false);
        dialog.setWidthInChars(100);
        dialog.setHeightInChars(24);
        dialog.setInput(starts.keySet());
        if (dialog.open() == IDialogConstants.OK_ID) {
            Stream.of(dialog.getResult())
                    .forEach(choice -> starts.get(choice.toString()).run());
        }
    }

    private void about() {
        String text = """
                Sojourn %s
                A workbench for dependability analysis

                Licensed under the Apache License, Version 2.0. Built on the Eclipse Rich Client Platform and SWTChart.

                Models: %s
                Java %s
                Log: %s""".formatted(
                        Platform.getBundle(Desk.BUNDLE).getVersion(),
                        desk.models().stream().map(Descriptor::id).collect(Collectors.joining(", ")),
                        Runtime.version(),
                        Platform.getLogFileLocation().toOSString());
        new MessageDialog(
                window.getShell(),
                "About Sojourn",
                null,
                Look.literal(text),
                MessageDialog.NONE,
                0,
                IDialogConstants.CLOSE_LABEL) {
            @Override
            public Image getImage() {
                return Look.image("logo");
            }
        }.open();
    }
}
