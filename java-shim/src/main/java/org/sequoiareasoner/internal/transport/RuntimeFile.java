package org.sequoiareasoner.internal.transport;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/** One file of the bundled runtime, from a line {@code RESOURCE SIZE CRC32 SHA256} of its list. */
final class RuntimeFile {
    static final String DRAFT = ".part";
    private static final int BUFFER = 1 << 16;

    final String name;
    final long size;
    private final String resource;
    private final long checksum;
    private final BigInteger digest;

    RuntimeFile(String line) {
        String[] fields = line.split(" ");
        resource = fields[0];
        name = resource.substring(resource.lastIndexOf('/') + 1);
        size = Long.parseLong(fields[1]);
        checksum = Long.parseLong(fields[2], 16);
        digest = new BigInteger(fields[3], 16);
    }

    /** By the checksum, since this is asked at every start and a new JVM computes a digest slowly. */
    boolean isIntactIn(Path folder) {
        Path file = folder.resolve(name);
        try {
            if (!Files.isRegularFile(file) || Files.size(file) != size || !Privacy.ownerMayRun(file)) {
                return false;
            }
            CRC32 found = new CRC32();
            try (InputStream input = Files.newInputStream(file)) {
                byte[] buffer = new byte[BUFFER];
                for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
                    found.update(buffer, 0, count);
                }
            }
            return found.getValue() == checksum;
        } catch (IOException e) {
            // Writing it anew either mends that or says what is wrong.
            return false;
        }
    }

    /** The file gets its name only when it is whole, and has the right digest. */
    void unpackInto(Path folder) throws IOException {
        Path draft = folder.resolve(name + "." + UUID.randomUUID() + DRAFT);
        try {
            write(draft);
            Privacy.restrict(draft);
            // Another JVM may have been quicker, and Windows cannot replace a file while that one opens it.
            if (!isIntactIn(folder)) {
                Files.move(draft, folder.resolve(name), ATOMIC_MOVE);
            }
        } catch (IOException e) {
            // A JVM that has finished removes all drafts, and on Windows it holds the files that it runs.
            if (!isIntactIn(folder)) {
                throw e;
            }
        } finally {
            discard(draft);
        }
    }

    private void write(Path draft) throws IOException {
        MessageDigest found = sha256();
        try (InputStream input = BundledRuntime.open(resource);
                OutputStream output = Files.newOutputStream(draft, CREATE_NEW)) {
            if (input == null) {
                throw new ZipException(resource + " is missing");
            }
            byte[] buffer = new byte[BUFFER];
            for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
                found.update(buffer, 0, count);
                output.write(buffer, 0, count);
            }
        }
        if (!new BigInteger(1, found.digest()).equals(digest)) {
            throw new ZipException(resource + " has the wrong digest");
        }
    }

    /** A draft that stays does no harm, and the next start tries again. */
    static void discard(Path draft) {
        draft.toFile().delete();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java has SHA-256.", e);
        }
    }
}
