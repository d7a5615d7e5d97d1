package dragpass.files;

import dragpass.api.Internal;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The SHA-256 of each of some files, by absolute path. */
public record Checksums(SortedMap<Path, String> sha256) {
    public static final Checksums NONE = new Checksums(new TreeMap<>());

    public Checksums {
        sha256 = Collections.unmodifiableSortedMap(new TreeMap<>(sha256));
    }

    public static Checksums of(Collection<Path> files) {
        return NONE.including(files);
    }

    /** These, and those of any of the files that are not among them yet. */
    public Checksums including(Collection<Path> files) {
        SortedMap<Path, String> all = new TreeMap<>(sha256);
        all.putAll(files.parallelStream()
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .filter(file -> !sha256.containsKey(file) && Files.isRegularFile(file))
                .collect(Collectors.toMap(file -> file, Checksums::digest)));
        return new Checksums(all);
    }

    /** How these files differ from what they were, a sentence for each kind of difference. */
    public List<String> changesSince(Checksums before) {
        return FileChanges.between(before, this, file -> false).sentences("since the session was saved");
    }

    /** These without some files', which {@link #including} then takes afresh. */
    @Internal
    public Checksums without(Collection<Path> files) {
        SortedMap<Path, String> rest = new TreeMap<>(sha256);
        rest.keySet().removeAll(Set.copyOf(files));
        return new Checksums(rest);
    }

    /** Whether the file has this checksum up to the end of one of its lines. */
    static boolean startsAs(Path file, String checksum) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            MessageDigest digest = algorithm();
            int last = 0;
            for (int next = in.read(); next >= 0; last = next, next = in.read()) {
                if ((last == '\n' || next == '\n' || next == '\r')
                        && HexFormat.of()
                                .formatHex(((MessageDigest) digest.clone()).digest())
                                .equals(checksum)) {
                    return true;
                }
                digest.update((byte) next);
            }
            return false;
        } catch (IOException | CloneNotSupportedException cannotTell) {
            return false;
        }
    }

    private static String digest(Path file) {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), algorithm())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        }
    }

    private static MessageDigest algorithm() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
