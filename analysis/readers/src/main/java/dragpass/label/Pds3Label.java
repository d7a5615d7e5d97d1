package dragpass.label;

import dragpass.files.InputException;
import dragpass.table.Field;
import dragpass.table.Folder;
import dragpass.table.Names;
import dragpass.table.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the table in a PDS3 label, following its structure files. */
final class Pds3Label {
    private static final Pattern POINTER =
            Pattern.compile("(?i)(?:\"?([^\",]*[a-z.][^\",<]*?)\"?)??\\s*,?\\s*(?:([0-9]{1,9})\\s*(<BYTES>)?)?");

    private static final int LEVELS_TO_VOLUME = 6;
    private static final int MAX_STRUCTURES = 32;

    private final Path file;
    private final List<Path> files = new ArrayList<>();

    private final Part root;
    private final Part holder;
    private final Part table;

    private Pds3Label(Path file, Part root, Part holder, Part table) {
        this.file = file;
        this.root = root;
        this.holder = holder;
        this.table = table;
        files.add(file);
    }

    /** A label may describe several files. The longest table is taken, of the one with this stem if there is one. */
    static Label read(Path file, Part root, String stem) {
        return Stream.concat(root.all("FILE"), Stream.of(root))
                .flatMap(holder -> holder.children().stream()
                        .filter(part ->
                                !part.children().isEmpty() && part.name().matches(".*(TABLE|SERIES|SPREADSHEET)"))
                        .map(table -> new Pds3Label(file, root, holder, table)))
                .max(Comparator.comparing(
                                (Pds3Label label) -> !label.table.name().contains("HEADER"))
                        .thenComparing(label -> Label.isOf(label.tableName(), stem))
                        .thenComparingInt(label -> label.table.count("ROWS")))
                .orElseThrow(() -> new InputException(file, "is a PDS3 label, but not of a table"))
                .label();
    }

    private String tableName() {
        Matcher pointer = pointer(holder.own("^" + table.name()));
        return pointer.matches() && pointer.group(1) != null ? pointer.group(1).strip() : holder.own("FILE_NAME");
    }

    private Label label() {
        if (Names.key(table.own("TABLE_STORAGE_TYPE")).equals("columnmajor")) {
            throw new InputException(
                    file,
                    table.line(),
                    "the table is stored column by column, which cannot be read; save it with a row on each line");
        }
        if (table.own("INTERCHANGE_FORMAT").equalsIgnoreCase("BINARY")) {
            throw new InputException(
                    file, table.line(), "the label is of a binary table; the accelerometer archives hold text tables");
        }
        Matcher pointer = pointer(holder.own("^" + table.name()));
        if (!pointer.matches()) {
            throw new InputException(
                    file,
                    table.line(),
                    "the pointer ^" + table.name() + " is neither a file name nor a place in a file");
        }
        String name = Objects.requireNonNullElse(pointer.group(1), "").strip();
        int place = pointer.group(2) == null ? 1 : Integer.parseInt(pointer.group(2));
        boolean fixed = holder.own("RECORD_TYPE").equalsIgnoreCase("FIXED_LENGTH") && holder.count("RECORD_BYTES") > 0;
        Label.Start start = pointer.group(3) != null
                ? new Label.Start(place - 1L, -1)
                : new Label.Start(fixed ? (place - 1L) * holder.count("RECORD_BYTES") : -1, place);
        long objects = holder.children().stream()
                .filter(part -> !part.children().isEmpty()
                        && !holder.own("^" + part.name()).isEmpty())
                .map(part -> pointer(holder.own("^" + part.name())))
                .filter(other -> other.matches()
                        && name.equalsIgnoreCase(
                                Objects.requireNonNullElse(other.group(1), "").strip()))
                .count();
        List<Field> fields =
                Label.repeated(file, table, fields(table), 1, Math.max(0, table.count("ROW_PREFIX_BYTES")), 0);
        return new Label(
                root,
                files.stream().distinct().toList(),
                tableName(),
                Label.ordered(file, table, fields),
                table.count("ROWS"),
                start,
                objects < 2);
    }

    private static Matcher pointer(String text) {
        return POINTER.matcher(text.length() > 200 ? "\"\"\"" : text);
    }

    private List<Field> fields(Part object) {
        List<Field> fields = new ArrayList<>();
        for (Part part : object.children()) {
            if (part.name().equals("COLUMN") || part.name().equals("FIELD")) {
                fields.addAll(column(part));
            } else if (part.name().equals("CONTAINER")) {
                fields.addAll(Label.repeated(
                        file,
                        part,
                        fields(part),
                        Math.max(1, part.count("REPETITIONS")),
                        Math.max(0, part.count("START_BYTE") - 1),
                        part.count("BYTES")));
            } else if (part.name().startsWith("^") && part.name().endsWith("STRUCTURE")) {
                Path structure = structure(part);
                fields.addAll(fields(new OdlText(structure, TextFile.read(structure, Part.MAX_MEGABYTES)).parse()));
            }
            if (fields.size() > Label.MAX_FIELDS) {
                throw Label.tooWide(file, part);
            }
        }
        return fields;
    }

    private List<Field> column(Part column) {
        int items = Math.max(1, column.count("ITEMS"));
        int step = column.count("ITEM_OFFSET");
        int bytes = column.count("BYTES");
        int width = items == 1
                ? bytes
                : column.count("ITEM_BYTES") > 0
                        ? column.count("ITEM_BYTES")
                        : step > 0 ? Math.min(step, bytes - (items - 1) * step) : bytes / items;
        int start = column.name().equals("FIELD") ? -1 : column.count("START_BYTE") - 1;
        Field item = new Keywords(column, table, root)
                .field(
                        column.own("NAME"),
                        column.own("UNIT").isEmpty() ? column.own("UNITS") : column.own("UNIT"),
                        start < 0 ? -1 : 0,
                        width);
        return Label.repeated(file, column, List.of(item), items, start, step > 0 ? step : width);
    }

    /** The standard puts a structure file beside its label, or in the LABEL folder at the top of the volume. */
    private Path structure(Part pointer) {
        if (files.size() > MAX_STRUCTURES) {
            throw new InputException(
                    file,
                    pointer.line(),
                    "structure files name each other more than the limit of " + MAX_STRUCTURES + " times");
        }
        String name = pointer.text().replace("\"", "");
        Path above = file.toAbsolutePath().normalize().getParent();
        for (int level = 0; level <= LEVELS_TO_VOLUME && above != null && Files.isReadable(above); level++) {
            Folder folder = Folder.list(above);
            Optional<Path> found = folder.find(name)
                    .or(() -> folder.find("LABEL")
                            .filter(Files::isDirectory)
                            .flatMap(labels -> Folder.list(labels).find(name)));
            if (found.isPresent()) {
                files.add(found.get());
                return found.get();
            }
            above = above.getParent();
        }
        throw new InputException(
                file,
                pointer.line(),
                "the columns are described in " + Names.quote(name)
                        + ", which is missing; put it beside this file, or in the volume's LABEL folder");
    }
}
