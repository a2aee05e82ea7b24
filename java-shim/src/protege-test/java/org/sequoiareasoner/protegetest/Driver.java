package org.sequoiareasoner.protegetest;

import java.io.File;
import java.util.Arrays;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A plugin that plays the {@link Scenarios} that system properties name, and leaves screenshots. */
public final class Driver implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        Thread thread = new Thread(Driver::play, "Test driver");
        thread.setDaemon(true);
        thread.start();
    }

    private static void play() {
        File folder = new File(System.getProperty("driver.folder"));
        try {
            Scenarios scenarios = new Scenarios(new Workbench(), folder);
            for (String name : System.getProperty("driver.scenarios").split(",")) {
                Scenarios.class.getDeclaredMethod(name).invoke(scenarios);
                System.out.println("Passed: " + name);
            }
            Screen.choose("File", "Exit");
        } catch (Exception | AssertionError failure) {
            // A frozen Protégé gives no other sign of where it is stuck.
            Thread.getAllStackTraces().forEach((thread, frames) -> {
                System.err.println(thread);
                Arrays.stream(frames).forEach(frame -> System.err.println("\t" + frame));
            });
            failure.printStackTrace();
            try {
                Screen.photograph(new File(folder, "failure.png"));
            } catch (Exception e) {
                e.printStackTrace();
            }
            Runtime.getRuntime().halt(1);
        }
    }

    @Override
    public void stop(BundleContext context) {}
}
