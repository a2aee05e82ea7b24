package org.sequoiareasoner.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipException;

/**
 * The Python and the engine that the standalone jar holds for this platform. {@code release/runtime.py} makes them,
 * and their list: a line with the name of their folder, then one for each file, the executable first.
 *
 * <p>Unpacking takes no lock. Each file appears atomically, all JVMs write the same bytes, and none starts the
 * runtime before it has found every file intact. So a race, a kill and damage all come to the same thing.
 */
final class BundledRuntime {
    private static final String RESOURCES = "/sequoia-runtime/";
    private static final String PROPERTY = "sequoia.cache";
    private static final String VARIABLE = "SEQUOIA_CACHE";
    private static final String ELSEWHERE = "name another folder in " + VARIABLE + " or -D" + PROPERTY + ".";

    private final String folderName;
    private final List<RuntimeFile> files = new ArrayList<>();

    private BundledRuntime(BufferedReader list) throws IOException {
        folderName = list.readLine();
        for (String line = list.readLine(); line != null; line = list.readLine()) {
            files.add(new RuntimeFile(line));
        }
    }

    /** Null if this jar has none for the platform. */
    static BundledRuntime find() throws IOException {
        try (InputStream list = open(platform() + ".list")) {
            return list == null ? null : new BundledRuntime(new BufferedReader(new InputStreamReader(list, UTF_8)));
        }
    }

    static InputStream open(String resource) {
        return BundledRuntime.class.getResourceAsStream(RESOURCES + resource);
    }

    /** The exception's message ends with the remedy. */
    ChildProcess start(int seconds) throws IOException, InterruptedException {
        Path folder;
        try {
            folder = cache().toAbsolutePath().resolve("runtime").resolve(folderName);
        } catch (InvalidPathException e) {
            throw new IOException("has no cache folder: " + e.getMessage() + ". Please " + ELSEWHERE);
        }
        unpack(folder);
        Path python = folder.resolve(files.get(0).name);
        ProcessBuilder builder = new ProcessBuilder(python.toString(), "-I", "-S", "-B", "-X", "utf8");
        builder.command().add("-msequoia_bridge.child");
        builder.environment().keySet().removeIf(BundledRuntime::steersPython);
        try {
            return ChildProcess.start(builder, seconds);
        } catch (IOException e) {
            throw new IOException("in " + folder + " " + e.getMessage()
                    + "\n  If programs may not be run from that folder, " + ELSEWHERE
                    + "\n  It needs Windows 10, macOS 14 (13 on Intel), or Linux with glibc 2.35.");
        }
    }

    private void unpack(Path folder) throws IOException {
        try {
            Privacy.makeFolder(folder.getParent());
            Privacy.makeFolder(folder);
            for (RuntimeFile file : files) {
                if (!file.isIntactIn(folder)) {
                    file.unpackInto(folder);
                }
            }
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : entries) {
                    if (entry.toString().endsWith(RuntimeFile.DRAFT)) {
                        RuntimeFile.discard(entry);
                    }
                }
            }
        } catch (ZipException e) {
            throw new IOException("is damaged (" + e.getMessage() + "). Replace the jar with a new copy.");
        } catch (IOException e) {
            long megabytes = files.stream().mapToLong(file -> file.size).sum() / 1_000_000 + 1;
            throw new IOException("cannot be unpacked into " + folder + " (" + reason(e) + ")."
                    + "\n  It needs " + megabytes + " MB in a folder of your own: make room there and allow writing,"
                    + " or " + ELSEWHERE);
        }
    }

    /** These two have only the path as their message. */
    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return e.getMessage() + ": access is denied";
        }
        return e.getMessage() + (e instanceof FileAlreadyExistsException ? " is not a folder" : "");
    }

    /** Python heeds a few of its variables even in isolated mode, and the loader would prefer another libpython. */
    private static boolean steersPython(String variable) {
        return variable.toUpperCase(Locale.ROOT).matches("_*PYTHON.*|__PYVENV_.*|(DY)?LD_LIBRARY_PATH");
    }

    /** Where the Python package keeps its cache, too. */
    private static Path cache() {
        for (String chosen : new String[] {System.getProperty(PROPERTY), System.getenv(VARIABLE)}) {
            if (chosen != null && !chosen.isEmpty()) {
                return Paths.get(chosen);
            }
        }
        boolean windows = platform().startsWith("windows");
        String usual = System.getenv(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (usual != null && !usual.isEmpty()) {
            return Paths.get(usual, "sequoia");
        }
        String below = windows ? "AppData/Local" : platform().startsWith("macosx") ? "Library/Caches" : ".cache";
        return Paths.get(System.getProperty("user.home"), below, "sequoia");
    }

    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch");
        return (system.startsWith("windows") ? "windows" : system.startsWith("mac") ? "macosx" : system)
                + "-" + processor.replace("amd64", "x86_64").replace("aarch64", "arm64");
    }
}
