package dragpass.ephemeris;

import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.table.TextFile;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** An SPK kernel in SPICE's transfer format, which spells the same numbers as text, one to a line. */
final class SpkTransfer {
    private static final int LIMIT_MEGABYTES = 512;

    private final Path file;
    private final Iterator<String> lines;
    private int line;

    private SpkTransfer(Path file, String text) {
        this.file = file;
        lines = text.lines().iterator();
    }

    /** In the order of the file. */
    static List<SpkSegment> read(Path file) {
        String text = TextFile.read(file, LIMIT_MEGABYTES);
        SpkTransfer transfer = new SpkTransfer(file, text);
        try {
            return transfer.segments(text.length());
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw new InputException(file, transfer.line, "is not what a SPICE transfer file has here");
        }
    }

    private List<SpkSegment> segments(int mostWords) {
        next();
        String kind = next();
        if (!kind.matches("DAF/SPK|NAIF/DAF") || whole() != 2 || whole() != 6) {
            throw new InputException(file, "is a SPICE transfer file, but not of an SPK kernel");
        }
        next();
        List<SpkSegment> segments = new ArrayList<>();
        for (String heading = next(); !heading.startsWith("TOTAL_ARRAYS"); heading = next()) {
            int size = Integer.parseInt(heading.split("\\s+", -1)[2]);
            require(heading.startsWith("BEGIN_ARRAY") && size > 0 && size < mostWords);
            next();
            segments.add(new SpkSegment(new Range(real(), real()), whole(), whole(), whole(), whole(), words(size)));
            require(next().startsWith("END_ARRAY"));
        }
        return segments;
    }

    /** They come in blocks, each under its length. */
    private DoubleBuffer words(int size) {
        DoubleBuffer words = DoubleBuffer.allocate(size);
        while (words.hasRemaining()) {
            int block = Integer.parseInt(next());
            require(block > 0 && block <= words.remaining());
            for (int k = 0; k < block; k++) {
                words.put(real());
            }
        }
        return words.flip();
    }

    private int whole() {
        return Integer.parseInt(next(), 16);
    }

    /** A hexadecimal fraction, and after ^ its power of 16. */
    private double real() {
        String[] parts = next().split("\\^", 2);
        boolean negative = parts[0].startsWith("-");
        return Double.parseDouble((negative ? "-0x0." : "0x0.") + parts[0].substring(negative ? 1 : 0) + "p"
                + 4L * Integer.parseInt(parts[1], 16));
    }

    private String next() {
        while (lines.hasNext()) {
            line++;
            String text = lines.next();
            if (!text.isBlank()) {
                return text.replace('\'', ' ').strip();
            }
        }
        throw new InputException(file, "is cut short: it ends before TOTAL_ARRAYS");
    }

    private static void require(boolean met) {
        if (!met) {
            throw new IllegalArgumentException();
        }
    }
}
