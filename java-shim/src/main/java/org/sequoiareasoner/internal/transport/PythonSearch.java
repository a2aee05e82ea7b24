package org.sequoiareasoner.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;

/** Starts the first Python that has Sequoia: one that the user named, the jar's own, or else one on PATH. */
final class PythonSearch {
    private static final String PROPERTY = "sequoia.python";
    private static final String VARIABLE = "SEQUOIA_PYTHON";
    // Below the documented logger, so that its settings apply.
    private static final String LOG = "org.sequoiareasoner.owlapi.PythonSearch";
    private static final int START_SECONDS = 60;

    private final List<String> failures = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();
    private ChildProcess child;
    private String bundledFailure;

    private PythonSearch() {}

    static ChildProcess start() {
        return new PythonSearch().search();
    }

    private ChildProcess search() {
        tryNamed(System.getProperty(PROPERTY), "-D" + PROPERTY);
        tryNamed(System.getenv(VARIABLE), VARIABLE);
        tryBundled();
        tryRecorded(Paths.get(System.getProperty("user.home"), ".sequoia", "python"));
        passedOver.addAll(failures);
        // The command knows its own Python, which after pipx is on no PATH.
        attempt("PATH", "sequoia-jvm", "serve");
        tryNamed("python3", "PATH");
        tryNamed("python", "PATH");
        if (child == null) {
            throw new EngineGoneException(advice(), null);
        }
        for (String failure : passedOver) {
            Logger.getLogger(LOG).warning("Sequoia uses another Python, because " + failure);
        }
        return child;
    }

    private void tryBundled() {
        try {
            BundledRuntime runtime = child == null ? BundledRuntime.find() : null;
            if (runtime != null) {
                child = runtime.start(START_SECONDS);
            }
        } catch (IOException e) {
            bundledFailure = "the engine that comes with the jar " + e.getMessage();
            passedOver.add(bundledFailure);
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    /** The record is what {@code sequoia-jvm install-plugin} writes. */
    private void tryRecorded(Path record) {
        try {
            if (child == null && Files.exists(record)) {
                tryNamed(new String(Files.readAllBytes(record), UTF_8).trim(), record.toString());
            }
        } catch (IOException e) {
            failures.add(record + " cannot be read: " + e);
        }
    }

    private void tryNamed(String python, String source) {
        if (python != null && !python.isEmpty()) {
            attempt(source, python, "-m", "sequoia_bridge.child");
        }
    }

    private void attempt(String source, String... command) {
        try {
            if (child == null) {
                child = ChildProcess.start(new ProcessBuilder(command), START_SECONDS);
            }
        } catch (IOException e) {
            failures.add(command[0] + " (from " + source + ") " + e.getMessage());
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static ReasonerInterruptedException interrupted() {
        Thread.currentThread().interrupt();
        return new ReasonerInterruptedException("Sequoia was interrupted while Python was starting.");
    }

    private String advice() {
        if (bundledFailure != null) {
            return "Sequoia cannot start, because " + bundledFailure
                    + "\nNo installed Python with the package sequoia-reasoner could take its place:\n  "
                    + String.join("\n  ", failures);
        }
        return "Sequoia needs Python 3.11 or later with the package sequoia-reasoner, and found none:\n  "
                + String.join("\n  ", failures)
                + "\nInstall the package (`pip install .` in Sequoia's source folder)."
                + "\nThen run `sequoia-jvm install-plugin`, or name that Python in "
                + VARIABLE + " or -D" + PROPERTY + "."
                + "\nThe jar must be of the same release: `sequoia-jvm classpath` prints it.";
    }
}
