package dragpass.archive;

import dragpass.files.InputException;
import dragpass.table.Names;
import dragpass.table.Table;
import dragpass.table.TextFile;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a PDS4 label says of its character table. Names, units and the order of fields drive the reading. Byte positions
 * are only checked, because real labels get them wrong.
 */
final class Pds4Label {
    private static final Pattern VALUE = Pattern.compile("\\S+");
    private static final int MAX_TABLE_MEGABYTES = 128;

    private final Path file;
    private final XmlElement root;
    private final XmlElement table;
    private final List<XmlElement> fields;

    Pds4Label(Path file) {
        this.file = file;
        this.root = XmlElement.read(file);
        this.table = root.all("Table_Character")
                .findFirst()
                .orElseThrow(() -> new InputException(file, "is not the PDS4 label of a character table"));
        this.fields = table.all("Field_Character")
                .sorted(Comparator.comparingInt(field -> field.countOf("field_location")))
                .toList();
        if (fields.isEmpty()) {
            throw new InputException(file, table.line(), "the table has no fields");
        }
    }

    String identifier() {
        return root.textOf("logical_identifier");
    }

    String tableName() {
        return root.textOf("file_name");
    }

    Optional<Epoch> time(String element) {
        return root.all(element)
                .filter(found -> !found.text().isEmpty())
                .findFirst()
                .map(found -> {
                    try {
                        return Epoch.parse(found.text().endsWith("Z") ? found.text() : found.text() + "Z");
                    } catch (DateTimeException | IllegalArgumentException | ArithmeticException failure) {
                        throw new InputException(
                                file,
                                found.line(),
                                element + " " + Names.quote(found.text())
                                        + " is not a UTC time such as 2015-02-12T02:34:04Z");
                    }
                });
    }

    /** Each field's name, with its unit in brackets. */
    List<String> headers() {
        return fields.stream()
                .map(field -> field.textOf("name")
                        + (field.textOf("unit").isEmpty() ? "" : " (" + field.textOf("unit") + ")"))
                .toList();
    }

    /** The value that marks a gap in the first field of this name, or NaN. */
    double missingConstant(String name) {
        return fields.stream()
                .filter(field -> Names.key(field.textOf("name")).equals(Names.key(name)))
                .map(field -> field.textOf("missing_constant"))
                .filter(text -> text.matches("[-+]?[0-9]+\\.?[0-9]*([eE][-+]?[0-9]+)?"))
                .mapToDouble(Double::parseDouble)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Where the label and the table, as it was read, differ. */
    List<String> disagreements(Table data) {
        List<String> found = new ArrayList<>();
        int records = table.countOf("records");
        if (records >= 0 && records != data.size()) {
            found.add("the label counts " + records + " rows, but the table has " + data.size());
        }
        if (fields.size() != data.headers().size()) {
            found.add("the label lists " + fields.size() + " fields, but the table has only the first "
                    + data.headers().size());
        }
        String first = TextFile.read(data.file(), MAX_TABLE_MEGABYTES)
                .lines()
                .skip(data.line(0) - 1L)
                .findFirst()
                .orElse("");
        // A table that has been saved again in another layout has no byte positions left to check.
        if (first.length() + "\r\n".length() == table.countOf("record_length")) {
            if (data.line(0) == 1 && table.countOf("offset") > 0) {
                found.add("the label gives the table an offset of " + table.countOf("offset")
                        + ", which would cut into its first value; it was read from offset 0");
            }
            addMisfits(first, found);
        }
        return found;
    }

    private void addMisfits(String row, List<String> found) {
        Matcher value = VALUE.matcher(row);
        for (int i = 0; i < fields.size() && value.find(); i++) {
            XmlElement field = fields.get(i);
            int start = field.countOf("field_location");
            int end = start + field.countOf("field_length") - 1;
            if (value.start() + 1 < start || value.end() > end) {
                found.add("the label gives " + field.textOf("name") + " a width of " + field.countOf("field_length")
                        + " (bytes " + start + " to " + end + "), but its value fills bytes " + (value.start() + 1)
                        + " to " + value.end() + "; the whole value was read");
            }
        }
    }
}
