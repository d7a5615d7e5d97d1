package dragpass.files;

import dragpass.numeric.Words;
import java.io.IOException;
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
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
        return Stream.of(
                        sentence(
                                "Changed since the session was saved",
                                sha256.keySet().stream()
                                        .filter(file -> before.sha256.containsKey(file)
                                                && !Objects.equals(sha256.get(file), before.sha256.get(file)))),
                        sentence(
                                "Gone since the session was saved",
                                before.sha256.keySet().stream().filter(file -> !sha256.containsKey(file))),
                        sentence(
                                "New since the session was saved",
                                sha256.keySet().stream().filter(file -> !before.sha256.containsKey(file))))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> sentence(String what, Stream<Path> files) {

        List<String> names =
                files.map(file -> String.valueOf(file.getFileName())).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(what + ": " + Words.firstOf(names, 8) + ".");
    }

    private static String digest(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
