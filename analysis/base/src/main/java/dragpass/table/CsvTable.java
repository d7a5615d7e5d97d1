package dragpass.table;

import dragpass.numeric.Samples;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Named columns of equal length, written as UTF-8 CSV that scripts and spreadsheets both read safely. */
public final class CsvTable {
    private final List<Field> fields;
    private final int rows;

    private record Field(String name, @Nullable Samples numbers, List<String> texts) {
        int size() {
            return numbers == null ? texts.size() : numbers.size();
        }
    }

    private CsvTable(List<Field> fields) {
        this.fields = List.copyOf(fields);
        this.rows = fields.isEmpty() ? 0 : fields.get(0).size();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Collects the columns, from left to right. */
    public static final class Builder {
        private final List<Field> fields = new ArrayList<>();

        private Builder() {}

        /** Nine significant digits are kept, and a value that is not finite becomes an empty cell. */
        public Builder numbers(String name, Samples values) {
            return add(new Field(name, values, List.of()));
        }

        public Builder text(String name, List<String> values) {
            return add(new Field(name, null, List.copyOf(values)));
        }

        private Builder add(Field field) {
            for (Field other : fields) {
                if (other.name().equals(field.name())) {
                    throw new IllegalArgumentException("two columns are named " + field.name());
                }
                if (other.size() != field.size()) {
                    throw new IllegalArgumentException(field.name() + " has " + field.size() + " rows, but "
                            + other.name() + " has " + other.size());
                }
            }
            fields.add(field);
            return this;
        }

        public CsvTable build() {
            return new CsvTable(fields);
        }
    }

    public byte[] toBytes() {
        CsvBuffer out = new CsvBuffer(256 + rows * fields.size() * 12);
        for (int column = 0; column < fields.size(); column++) {
            out.bytes(quoted(fields.get(column).name()));
            out.put(column + 1 < fields.size() ? ',' : '\n');
        }
        double[][] numbers = fields.stream()
                .map(field -> field.numbers() == null
                        ? new double[0]
                        : field.numbers().view())
                .toArray(double[][]::new);
        for (int row = 0; row < rows; row++) {
            writeRow(row, numbers, out);
        }
        return out.toBytes();
    }

    /** A column of text has no numbers. */
    private void writeRow(int row, double[][] numbers, CsvBuffer out) {
        for (int column = 0; column < numbers.length; column++) {
            if (numbers[column].length == 0) {
                out.bytes(quoted(fields.get(column).texts().get(row)));
            } else {
                out.number(numbers[column][row]);
            }
            out.put(column + 1 < numbers.length ? ',' : '\n');
        }
    }

    private static boolean needsQuotes(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            char c = cell.charAt(at);
            if (c < ' ' || c == ',' || c == ';' || c == '"') {
                return true;
            }
        }
        return cell.startsWith("#");
    }

    private static byte[] quoted(String text) {
        String bare = text.strip();
        // A spreadsheet runs a cell that starts with one of these, quoted or not. An apostrophe marks it as text.
        String cell = !bare.isEmpty() && "=+-@".indexOf(bare.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = bare.length() == text.length() && !needsQuotes(cell);
        return (plain ? cell : '"' + cell.replace("\"", "\"\"") + '"').getBytes(StandardCharsets.UTF_8);
    }
}
