package dragpass.input;

import dragpass.files.InputException;
import dragpass.table.Folder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The zip files of one input, each opened in place as a folder. Nothing is unpacked to the disk. */
final class Zips implements AutoCloseable {
    private static final int MAX_UNPACKED_GIGABYTES = 4;
    private static final int MAX_ENTRIES = 200_000;

    /** Tables pack to a tenth or so. Beyond this ratio, a small file could keep the reader busy for minutes. */
    private static final int MAX_RATIO = 200;

    private static final long ANY_RATIO_BYTES = 64 << 20;

    /** Older tools on Windows write names in the second. */
    private static final List<String> NAME_ENCODINGS = List.of("UTF-8", "IBM437");

    private final Map<FileSystem, Path> open = new HashMap<>();

    static boolean isOne(Path file) {
        return Folder.lowerCaseName(file).matches("[^.].*\\.zip")
                && file.getFileSystem().equals(FileSystems.getDefault())
                && Files.isRegularFile(file);
    }

    /** The top of a zip file, or any other path as it is. */
    Path enter(Path path) {
        if (!isOne(path)) {
            return path;
        }
        for (String encoding : NAME_ENCODINGS) {
            try {
                requireWithinLimits(path, Charset.forName(encoding));
                FileSystem inside = FileSystems.newFileSystem(path, Map.of("encoding", encoding));
                open.put(inside, path);
                return inside.getPath("/");
            } catch (ZipException | IllegalArgumentException | ProviderNotFoundException inAnotherEncoding) {
                // The message below serves if no encoding does.
            } catch (IOException failure) {
                throw InputException.cannotRead(path, failure);
            }
        }
        throw new InputException(
                path,
                "cannot be opened: the zip file is damaged or cut short, has a password, or is packed in an unusual way; unpack it yourself, or fetch it again");
    }

    /** By the sizes that it states. A file that is longer than stated is refused when it is read. */
    private static void requireWithinLimits(Path path, Charset names) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), names)) {
            if (zip.size() > MAX_ENTRIES) {
                throw new InputException(path, "holds more than the limit of " + MAX_ENTRIES + " files");
            }
            double bytes = zip.stream().mapToDouble(ZipEntry::getSize).sum();
            if (bytes > (double) ((long) MAX_UNPACKED_GIGABYTES << 30)) {
                throw new InputException(
                        path,
                        "unpacks to more than the limit of " + MAX_UNPACKED_GIGABYTES
                                + " GB; unpack it, and open the folder");
            }
            if (bytes > (double) Math.max(ANY_RATIO_BYTES, MAX_RATIO * Files.size(path))) {
                throw new InputException(
                        path,
                        "unpacks to more than the limit of " + MAX_RATIO
                                + " times its size; unpack it, and open the folder");
            }
        }
    }

    /** The zip file that holds this one, or else itself. */
    Path onDisk(Path file) {
        return open.getOrDefault(file.getFileSystem(), file);
    }

    @Override
    public void close() {
        open.forEach((inside, path) -> {
            try {
                inside.close();
            } catch (IOException failure) {
                throw InputException.cannotRead(path, failure);
            }
        });
    }
}
