package org.sequoiareasoner.protegetest;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.SwingUtilities;

/** Eyes and hands for Swing. Each step waits for what it needs, so a slow machine only makes it slower. */
final class Screen {
    private static final long PATIENCE_SECONDS = 180;
    private static final long POLL_MILLISECONDS = 50;

    private Screen() {}

    static <T> T read(Callable<T> look) throws Exception {
        FutureTask<T> task = new FutureTask<>(look);
        SwingUtilities.invokeLater(task);
        return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    /** Does not wait, because the action may open a modal dialog. Whatever is read next comes after it. */
    static void act(Runnable action) {
        SwingUtilities.invokeLater(action);
    }

    static <T> T await(String what, Callable<T> look, Predicate<T> wanted) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        for (T seen = read(look); ; seen = read(look)) {
            if (wanted.test(seen)) {
                return seen;
            }
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain for " + what + "; last saw " + seen);
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
    }

    static <T> void expect(String what, Callable<T> look, T wanted) throws Exception {
        await(what + " to be " + wanted, look, wanted::equals);
        System.out.println("Seen: " + what);
    }

    /** The components of a type that show in {@code parent}, or in any window if that is null. */
    static <T> Stream<T> showing(Container parent, Class<T> type) {
        Component[] children = parent == null ? Window.getWindows() : parent.getComponents();
        return Arrays.stream(children).filter(Component::isShowing).flatMap(child -> Stream.concat(
                Stream.of(child).filter(type::isInstance).map(type::cast),
                child instanceof Container ? showing((Container) child, type) : Stream.empty()));
    }

    static <T> T find(Container parent, Class<T> type, String what, Predicate<T> wanted) throws Exception {
        return await(what, () -> showing(parent, type).filter(wanted).findFirst().orElse(null), Objects::nonNull);
    }

    static Dialog dialog(String title) throws Exception {
        return find(null, Dialog.class, "the dialog " + title, dialog -> dialog.getTitle().startsWith(title));
    }

    static AbstractButton button(Container parent, String text) throws Exception {
        return find(parent, AbstractButton.class, text, it -> text.equals(it.getText()) && it.isEnabled());
    }

    static void click(Container parent, String text) throws Exception {
        act(button(parent, text)::doClick);
    }

    /** Chooses the item whose text begins with {@code text}, once it is enabled. */
    static void choose(String menuText, String text) throws Exception {
        JMenuBar bar = find(null, JMenuBar.class, "the menu bar", it -> it.getMenuCount() > 0);
        JMenu menu = find(bar, JMenu.class, "the menu " + menuText, it -> menuText.equals(it.getText()));
        Callable<JMenuItem> item = () -> Arrays.stream(menu.getMenuComponents())
                .filter(JMenuItem.class::isInstance)
                .map(JMenuItem.class::cast)
                .filter(it -> it.getText().startsWith(text) && it.isEnabled())
                .findFirst()
                .orElse(null);
        act(await("the menu item " + text, item, Objects::nonNull)::doClick);
    }

    /** The rows of all lists in {@code parent} that are of a type. */
    static <T> List<T> rows(Container parent, Class<T> type) {
        List<Object> rows = new ArrayList<>();
        showing(parent, JList.class).forEach(list -> rows.addAll(rows(list)));
        return rows.stream().filter(type::isInstance).map(type::cast).collect(Collectors.toList());
    }

    static List<Object> rows(JList<?> list) {
        return IntStream.range(0, list.getModel().getSize())
                .<Object>mapToObj(list.getModel()::getElementAt)
                .collect(Collectors.toList());
    }

    /** Does not wait for the UI thread, which after a failure may be frozen. */
    static void photograph(File file) throws Exception {
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        ImageIO.write(new Robot().createScreenCapture(screen), "png", file);
    }
}
