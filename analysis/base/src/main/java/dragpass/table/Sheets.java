package dragpass.table;

import dragpass.files.InputException;
import dragpass.numeric.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Finds a table among the visible sheets of an .xlsx workbook. A sheet is read as text, with a line for each row. */
final class Sheets {
    private static final int MAX_UNPACKED_MEGABYTES = 256;
    private static final int MAX_COLUMNS = 1000;
    private static final Pattern FROM_1904 = Pattern.compile("\\sdate1904\\s*=\\s*[\"'](1|true)[\"']");

    private record Found(String name, Layout layout, Layout.Candidate header) {
        int score() {
            return header.header().score();
        }
    }

    private Sheets() {}

    static Grid table(Path file, byte[] bytes, List<Column> wanted, List<HeaderMap.Entry> entries) {
        List<Found> sheets = new ArrayList<>();
        texts(file, bytes).forEach((name, text) -> {
            Layout layout = new Layout(file, text.toCharArray(), wanted, entries);
            sheets.add(new Found(name, layout, layout.header(List.of('\t'))));
        });
        if (sheets.isEmpty()) {
            throw new InputException(file, "is empty");
        }
        sheets.sort(Comparator.comparingInt(Found::score).reversed());
        Found best = sheets.get(0);
        if (sheets.size() > 1 && best.score() > 1 && sheets.get(1).score() == best.score()) {
            throw new InputException(
                    file,
                    "the sheets " + Names.quote(best.name()) + " and "
                            + Names.quote(sheets.get(1).name())
                            + " both hold such a table; hide one, or save the other as a workbook of its own");
        }
        Grid grid = best.layout().below(best.header());
        List<String> notices = new ArrayList<>(grid.notices);
        if (sheets.size() > 1) {
            notices.add("the sheet " + Names.quote(best.name()) + " was read, and not "
                    + Words.firstOf(
                            sheets.stream()
                                    .skip(1)
                                    .map(sheet -> Names.quote(sheet.name()))
                                    .toList(),
                            5));
        }
        return new Grid(file, grid.cells, grid.header, grid.headerLine, notices);
    }

    /** By name, without those that are empty. */
    private static Map<String, String> texts(Path file, byte[] bytes) {
        Map<String, String> texts = new LinkedHashMap<>();
        try {
            boolean from1904 = inspect(file, bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                int room = Layout.MAX_MEGABYTES << 20;
                for (Sheet sheet : workbook.getSheets()
                        .filter(any -> any.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    String text = text(file, sheet, new SheetCells(from1904), room);
                    room -= text.length();
                    if (!text.isBlank()) {
                        texts.put(sheet.getName(), text);
                    }
                }
            }
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException failure) {
            // The library reports a damaged workbook by many kinds of exception.
            throw new InputException(
                    file,
                    "is a workbook that is damaged, or of a kind that cannot be read; save it again as .xlsx or CSV");
        }
        return texts;
    }

    /**
     * Counts the bytes, since the sizes that a zip file states may be false. Returns whether days count from 1904, which the
     * library misses where Excel writes it as "1".
     */
    private static boolean inspect(Path file, byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            ZipArchiveEntry index = parts.stream()
                    .filter(part -> part.getName().matches("(?i)/?xl/workbook[^/]*\\.xml"))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            file,
                            "is a zip file, but not an .xlsx workbook; save the sheet as .xlsx or CSV, or unpack it"));
            long room = (long) MAX_UNPACKED_MEGABYTES << 20;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry part : parts) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                    room = part.getSize() > room ? -1 : room;
                    for (int read = 0; read >= 0 && room >= 0; read = in.read(buffer)) {
                        room -= read;
                    }
                    if (room < 0) {
                        throw new InputException(
                                file, "unpacks to more than the limit of " + MAX_UNPACKED_MEGABYTES + " MB");
                    }
                    if (in.getChecksum().getValue() != part.getCrc()) {
                        throw new IOException("wrong checksum");
                    }
                }
            }
            try (InputStream in = zip.getInputStream(index)) {
                return FROM_1904
                        .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .find();
            }
        }
    }

    /** Every row is as wide as the widest, so that a note beside the table is a column without a name. */
    private static String text(Path file, Sheet sheet, SheetCells cells, int room) throws IOException {
        SortedMap<Integer, String> lines = new TreeMap<>();
        int width = 0;
        long size = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> texts = IntStream.range(0, Math.min(row.getCellCount(), MAX_COLUMNS))
                        .mapToObj(i -> row.getOptionalCell(i).map(cells::text).orElse(""))
                        .toList();
                String line = String.join("\t", texts).stripTrailing();
                if (!line.isEmpty()) {
                    lines.put(Math.max(row.getRowNum(), lines.isEmpty() ? 1 : lines.lastKey() + 1), line);
                    width = Math.max(width, tabs(line));
                    size += line.length();
                    if (size + (long) lines.size() * width + lines.lastKey() > room) {
                        throw new InputException(
                                file, "its sheets hold more than the limit of " + Layout.MAX_MEGABYTES + " MB of text");
                    }
                }
            }
        }
        StringBuilder text = new StringBuilder();
        int number = 1;
        for (Map.Entry<Integer, String> line : lines.entrySet()) {
            text.append("\n".repeat(line.getKey() - number))
                    .append(line.getValue())
                    .append("\t".repeat(width - tabs(line.getValue())));
            number = line.getKey();
        }
        return text.toString();
    }

    private static int tabs(String line) {
        return (int) line.chars().filter(c -> c == '\t').count();
    }
}
