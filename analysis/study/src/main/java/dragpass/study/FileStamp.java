package dragpass.study;

import dragpass.table.Folder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A file's size and date, by which a change is noticed without reading it. */
record FileStamp(long bytes, Instant modified) {
    /** Longer than the pauses of a copy that is going well. */
    static final Duration QUIET = Duration.ofSeconds(2);

    /** A copy may have stalled in the last cell; but some programs end no file with a line break. */
    private static final Duration WITHOUT_LINE_BREAK = Duration.ofSeconds(30);

    /** After this the copy is taken to have failed, and the reader says what is wrong with the file. */
    static final Duration CUT_SHORT = Duration.ofMinutes(10);

    private static final int TAIL_BYTES = 4096;

    /** Of those that are there. */
    static Map<Path, FileStamp> of(Stream<Path> files) {
        Map<Path, FileStamp> stamps = new HashMap<>();
        files.map(file -> file.toAbsolutePath().normalize()).distinct().forEach(file -> {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                if (attributes.isRegularFile()) {
                    stamps.put(
                            file,
                            new FileStamp(
                                    attributes.size(),
                                    attributes.lastModifiedTime().toInstant()));
                }
            } catch (IOException gone) {
                // It has no stamp.
            }
        });
        return stamps;
    }

    /** How long a file must have stayed as it is to count as whole, judging by how it ends. */
    static Duration patienceWith(Path file) {
        String tail;
        try (SeekableByteChannel in = Files.newByteChannel(file)) {
            ByteBuffer bytes = ByteBuffer.allocate(TAIL_BYTES);
            in.position(Math.max(0, in.size() - TAIL_BYTES)).read(bytes);
            tail = new String(bytes.array(), 0, bytes.position(), StandardCharsets.ISO_8859_1);
        } catch (IOException lockedByItsWriter) {
            return CUT_SHORT;
        }
        if (!Folder.lowerCaseName(file).matches(".*\\.(csv|tsv|txt|tab)")) {
            return QUIET;
        }
        // Some systems give a file its full length first, in zeros. Single zeros are UTF-16's.
        if (tail.isEmpty() || tail.endsWith("\0\0")) {
            return CUT_SHORT;
        }
        String[] lines = tail.replace("\0", "").split("\r\n|\r|\n", -1);
        String last = lines[lines.length - 1];
        if (last.isEmpty()) {
            return QUIET;
        }
        return lines.length < 2 || cells(last) < cells(lines[lines.length - 2]) ? CUT_SHORT : WITHOUT_LINE_BREAK;
    }

    private static int cells(String line) {
        return line.split("[,;\t]", -1).length;
    }
}
