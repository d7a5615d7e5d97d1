package dragpass.label;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.table.Column;
import dragpass.table.Field;
import dragpass.table.FieldRows;
import dragpass.table.FileBytes;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import dragpass.table.Table;
import dragpass.table.TextFile;
import dragpass.table.Times;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A text table of a PDS3 or PDS4 archive, read as its label says except where the table shows the label to be wrong. */
public final class LabelledTable {
    private static final int MAX_MEGABYTES = 128;
    private static final int MAX_LINES = 2_000_000;
    private static final Pattern OTHER_BODY =
            Pattern.compile("(?i)mercury|venus|earth|moon|jupiter|saturn|titan|uranus|neptune|pluto");

    private final Path file;
    private final Label label;
    private final FieldRows rows;
    private final List<String> notices = new ArrayList<>();

    private LabelledTable(Path file, String text, Label label, int labelLines) {
        this.file = file;
        this.label = label;
        List<String> lines = text.lines().limit(MAX_LINES + 1L).toList();
        if (lines.size() > MAX_LINES) {
            throw new InputException(file, "has more than the limit of " + MAX_LINES + " rows");
        }
        int from = Math.min(
                lines.size(), label.alone() ? firstRow(lines, labelLines) : Math.max(labelLines, pointedLine()));
        int to = label.alone() || label.rows() < 0 ? lines.size() : Math.min(lines.size(), from + label.rows());
        rows = new FieldRows(file, lines.subList(from, to), from + 1, label.fields());
        long count = lines.subList(from, to).stream()
                .filter(LabelledTable::holdsValues)
                .count();
        if (label.rows() >= 0 && count != label.rows()) {
            notices.add("the label counts " + label.rows() + " rows, but the table has " + count);
        }
        noteStart(from);
        notices.addAll(rows.notices());
    }

    /**
     * Opens a table or its label. The label may be attached, or beside the table as .lbl or .xml, or absent.
     *
     * @param folder the one that holds the file
     */
    public static LabelledTable open(Path file, Folder folder) {
        if (isLabel(file)) {
            Label label = detached(file, stem(file));
            Path table = folder.find(stem(file) + ".tab", label.tableName())
                    .orElseThrow(() -> new InputException(
                            file, "its table " + Names.quote(label.tableName()) + " is not in the same folder"));
            return open(table, label);
        }
        return open(
                file,
                folder.find(stem(file) + ".xml", stem(file) + ".lbl")
                        .map(label -> detached(label, stem(file)))
                        .orElse(Label.NONE));
    }

    private static LabelledTable open(Path table, Label detached) {
        String text = TextFile.read(table, MAX_MEGABYTES);
        if (!OdlText.opens(text)) {
            return new LabelledTable(table, text, detached, 0);
        }
        OdlText attached = new OdlText(table, text);
        Part root = attached.parse();
        return new LabelledTable(
                table,
                text,
                detached.fields().isEmpty() ? Pds3Label.read(table, root, stem(table)) : detached,
                attached.lastLine());
    }

    public static boolean isLabel(Path file) {
        return Folder.plainName(file).matches(".*\\.(xml|lbl)");
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst("(?i)(\\.(tab|lbl|xml|csv|dat|asc)\\.txt|\\.(?!gz$)[^.]*)(\\.gz)?$", "");
    }

    private static Label detached(Path file, String stem) {
        return Folder.plainName(file).endsWith(".xml")
                ? Pds4Label.read(file, stem)
                : Pds3Label.read(file, new OdlText(file, TextFile.read(file, Part.MAX_MEGABYTES)).parse(), stem);
    }

    private static boolean holdsValues(String line) {
        return !line.startsWith("#") && line.chars().anyMatch(Character::isLetterOrDigit);
    }

    /** Passes over padding, and over a title or a header that the label does not count among its rows. */
    private int firstRow(List<String> lines, int labelLines) {
        long spare = lines.stream()
                        .skip(labelLines)
                        .filter(LabelledTable::holdsValues)
                        .count()
                - Math.max(1, label.rows());
        int line = labelLines;
        while (line < lines.size() && (!holdsValues(lines.get(line)) || (spare-- > 0 && !isRow(lines.get(line))))) {
            line++;
        }
        return line;
    }

    private static boolean isRow(String line) {
        return line.chars().filter(Character::isDigit).count()
                > line.chars().filter(Character::isLetter).count();
    }

    /** The lines before the place that the label points to, which may be a byte or two out. */
    private int pointedLine() {
        Label.Start start = label.start();
        byte[] before = before(start.offset() + 2);
        if (start.offset() < 0 || (start.record() > 0 && !startsLine(start.offset()))) {
            return Math.max(0, start.record() - 1);
        }
        return (int)
                IntStream.range(0, before.length).filter(i -> before[i] == '\n').count();
    }

    private boolean startsLine(long offset) {
        byte[] before = before(offset);
        return before.length == 0 || before[before.length - 1] == '\n';
    }

    private byte[] before(long offset) {
        if (offset <= 0) {
            return new byte[0];
        }
        byte[] bytes = FileBytes.read(file, MAX_MEGABYTES);
        return Arrays.copyOf(bytes, (int) Math.min(offset, bytes.length));
    }

    private void noteStart(int from) {
        Label.Start start = label.start();
        if (label.fields().isEmpty() || start.record() == from + 1) {
            return;
        }
        if (start.record() < 0 && !startsLine(start.offset())) {
            notices.add("the label gives the table an offset of " + start.offset()
                    + ", which would cut into a row; it was read from the start of line " + (from + 1));
        } else if (pointedLine() != from) {
            notices.add("the label starts the table on line " + (pointedLine() + 1) + ", but its first row is on line "
                    + (from + 1));
        }
    }

    public Path file() {
        return file;
    }

    /** The table, and then its label and structure files. */
    public List<Path> files() {
        return Stream.concat(Stream.of(file), label.files().stream()).distinct().toList();
    }

    public boolean hasLabel() {
        return !label.fields().isEmpty();
    }

    public List<Field> fields() {
        return rows.fields();
    }

    /** Negative if the label does not say. */
    public int rowsInLabel() {
        return label.rows();
    }

    /** What was corrected. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    public Table read(List<Column> columns, HeaderMap meanings) {
        return rows.read(columns, meanings);
    }

    /** The values of these keywords or elements, joined by blanks. */
    public String text(String... keywords) {
        return Arrays.stream(keywords)
                .map(label.root()::textOf)
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** The first of these keywords or elements that gives a time, which must have its seconds. */
    public Optional<Epoch> time(String... keywords) {
        return first(keywords).map(part -> Times.parse(label.files().get(0), part.line(), part.name(), part.text()));
    }

    /** As {@link #time}, but it may stop at the minute, the hour or the day, as both standards allow. */
    @Internal
    public Optional<RoughTime> roughTime(String... keywords) {
        return first(keywords).map(part -> RoughTime.parse(label.files().get(0), part));
    }

    private Optional<Part> first(String... keywords) {
        return Arrays.stream(keywords)
                .flatMap(label.root()::all)
                .filter(part -> Part.says(part.text()))
                .findFirst();
    }

    /** Refuses a table whose label names another planet or moon as its target, and not Mars. */
    @Internal
    public void requireMars() {
        String targets = Stream.concat(
                        label.root().all("TARGET_NAME").map(Part::text),
                        label.root().all("Target_Identification").map(target -> target.own("name")))
                .collect(Collectors.joining(", "));
        if (OTHER_BODY.matcher(targets).find()
                && !targets.toLowerCase(Locale.ROOT).contains("mars")) {
            throw new InputException(
                    file, "its label gives the target as " + Names.quote(targets) + "; DragPass knows only Mars");
        }
    }
}
