package org.sequoiareasoner.internal.transport;

import static java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Keeps other users out of the runtime. On Windows it inherits the rights of the user's own folder instead. */
final class Privacy {
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    private Privacy() {}

    /** Fails on a folder of another user, whose rights only that user can change. */
    static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            if (hasModes(folder)) {
                Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            } else {
                Files.createDirectories(folder);
            }
        }
        restrict(folder);
    }

    /** Changes nothing that is right already, so that a whole copy can be used on a read-only disk. */
    static void restrict(Path path) throws IOException {
        if (hasModes(path) && !Files.getPosixFilePermissions(path).equals(OWNER_ONLY)) {
            Files.setPosixFilePermissions(path, OWNER_ONLY);
        }
    }

    static boolean ownerMayRun(Path file) throws IOException {
        return !hasModes(file) || Files.getPosixFilePermissions(file).contains(OWNER_EXECUTE);
    }

    private static boolean hasModes(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
