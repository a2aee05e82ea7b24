package org.sequoiareasoner.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;

/** A process that has greeted us as Sequoia's engine, and what it last wrote to standard error. */
final class ChildProcess {
    private static final String GREETING = "sequoia-engine ";
    private static final int LINES_KEPT = 8;
    private static final int EXIT_SECONDS = 2;
    private static final int KILLED = 128 + 9;

    private final Process process;
    private final Deque<String> lastErrors = new ConcurrentLinkedDeque<>();
    private final Thread errorReader;

    private ChildProcess(Process process) {
        this.process = process;
        errorReader = inBackground("Sequoia errors", this::keepLastErrors);
    }

    /** The exception's message says what the command did instead of greeting within {@code seconds}. */
    static ChildProcess start(ProcessBuilder builder, int seconds) throws IOException, InterruptedException {
        // Or else files in the working directory would take the place of Python's modules.
        builder.environment().put("PYTHONSAFEPATH", "1");
        // Its last words are read as UTF-8, which is not what Windows gives a pipe.
        builder.environment().put("PYTHONIOENCODING", "utf-8");
        ChildProcess child;
        try {
            child = new ChildProcess(builder.start());
        } catch (IOException e) {
            String reason = (e.getCause() == null ? e : e.getCause()).getMessage();
            throw new IOException("cannot be run: " + reason.replaceFirst("^.*error[=:] ?\\d+,? ", ""));
        }
        boolean greeted = false;
        try {
            child.awaitGreeting(seconds);
            greeted = true;
            return child;
        } finally {
            if (!greeted) {
                child.end();
            }
        }
    }

    private void awaitGreeting(int seconds) throws IOException, InterruptedException {
        FutureTask<String> greeting = new FutureTask<>(this::readVersion);
        inBackground("Sequoia greeting", greeting);
        String version;
        try {
            version = greeting.get(seconds, SECONDS);
        } catch (TimeoutException e) {
            throw new IOException("did not answer within " + seconds + " s");
        } catch (ExecutionException e) {
            version = null;
        }
        if (version == null) {
            String ending = end();
            throw new IOException(ending.contains("No module named 'sequoia_bridge'") ? "lacks the package" : ending);
        }
        if (!version.equals(String.valueOf(Engine.VERSION))) {
            throw new IOException(
                    "has another release (protocol " + version + "; this jar has " + Engine.VERSION + ")");
        }
    }

    /** Skips what a wrapper or a start-up script prints first. Null if the output ends. */
    private String readVersion() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = output().read(); next >= 0; next = output().read()) {
            if (next != '\n') {
                line.append((char) next);
            } else if (line.indexOf(GREETING) == 0) {
                return line.substring(GREETING.length());
            } else {
                line.setLength(0);
            }
        }
        return null;
    }

    /** Reads to the end, or else a full pipe would stop the child. */
    private void keepLastErrors() {
        try (BufferedReader errors = new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
            for (String line = errors.readLine(); line != null; line = errors.readLine()) {
                lastErrors.add(line);
                if (lastErrors.size() > LINES_KEPT) {
                    lastErrors.remove();
                }
            }
        } catch (IOException e) {
            // The process was destroyed, which closes the stream.
        }
    }

    OutputStream input() {
        return process.getOutputStream();
    }

    InputStream output() {
        return process.getInputStream();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Makes sure that the process is over, and says how it ended. */
    String end() {
        try {
            if (!process.waitFor(EXIT_SECONDS, SECONDS)) {
                return "stopped answering.";
            }
            SECONDS.timedJoin(errorReader, EXIT_SECONDS);
            int status = process.exitValue();
            String how = status == KILLED ? "was killed, perhaps for lack of memory" : "ended with status " + status;
            return how + (lastErrors.isEmpty() ? "." : ":\n    " + String.join("\n    ", lastErrors));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "has ended.";
        } finally {
            process.destroyForcibly();
        }
    }

    static Thread inBackground(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
