package dragpass.label;

import dragpass.files.InputException;
import dragpass.table.Field;
import dragpass.table.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a label of either standard says of one table.
 *
 * @param files the label, and the structure files that it names
 * @param tableName the file that holds the table; nothing if the label does not say
 * @param fields empty if there is no label
 * @param rows negative if the label does not say
 * @param alone whether the table is the only object in its file
 */
record Label(Part root, List<Path> files, String tableName, List<Field> fields, int rows, Start start, boolean alone) {
    static final int MAX_FIELDS = 1000;
    static final Label NONE =
            new Label(new Part("", 1, "", List.of()), List.of(), "", List.of(), -1, new Start(0, 1), true);

    /** Where the table starts, as bytes before it and as a record from 1. Either is negative if it is not known. */
    record Start(long offset, int record) {}

    /** Lays out a field or a group several times over, numbering the names. */
    static List<Field> repeated(Path file, Part part, List<Field> once, int times, int start, int step) {
        if ((long) Math.max(1, once.size()) * times > MAX_FIELDS || start + (long) step * times > 1_000_000) {
            throw tooWide(file, part);
        }
        List<Field> fields = new ArrayList<>();
        for (int k = 0; k < times; k++) {
            for (Field field : once) {
                fields.add(field.renamed(times == 1 ? field.name() : field.name() + " " + (k + 1))
                        .at(field.start() < 0 ? -1 : start + k * step + field.start(), field.width()));
            }
        }
        return fields;
    }

    static InputException tooWide(Path file, Part part) {
        return new InputException(
                file,
                part.line(),
                "the table is wider than the limit of " + MAX_FIELDS + " columns, or than a line may be");
    }

    /** From left to right, each with a name of its own. */
    static List<Field> ordered(Path file, Part table, List<Field> fields) {
        if (fields.isEmpty()) {
            throw new InputException(file, table.line(), "the table has no fields");
        }
        if (fields.size() > MAX_FIELDS) {
            throw tooWide(file, table);
        }
        boolean positioned = fields.stream().allMatch(field -> field.start() >= 0 && field.width() > 0);
        Map<String, Integer> seen = new HashMap<>();
        List<Field> ordered = new ArrayList<>();
        for (Field field : positioned
                ? fields.stream().sorted(Comparator.comparingInt(Field::start)).toList()
                : fields) {
            int count = seen.merge(Names.key(field.name()), 1, Integer::sum);
            Field named = count == 1 ? field : field.renamed(field.name() + " #" + count);
            ordered.add(positioned ? named : named.at(-1, 0));
        }
        return ordered;
    }

    /** Whether a name that a label gives is that of the file with this stem. */
    static boolean isOf(String name, String stem) {
        return name.replaceFirst("\\.[^.]*$", "").equalsIgnoreCase(stem);
    }

    /** A label's unit as a header would give it: KILOGRAM PER CUBIC METER is kg/m3. */
    static String unit(String written) {
        String unit = written.toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replaceAll("\\s+", " ")
                .strip();
        return unit.matches("n/?a|none|null|unk|unknown|unitless|dimensionless") || unit.length() > 80
                ? ""
                : unit.replaceAll("\\b(martian|mars|local|decimal|north|east)\\b", "")
                        .replaceAll("met(er|re)s?", "m")
                        .replaceAll("kilo", "k")
                        .replaceAll("milli", "m")
                        .replaceAll("centi", "c")
                        .replaceAll("micro", "u")
                        .replaceAll("grams?", "g")
                        .replaceAll("sec(ond)?s?", "s")
                        .replaceAll("cubic (\\w+)", "$13")
                        .replaceAll("square (\\w+)", "$12")
                        .replaceAll(" squared|\\*\\*2|\\^2", "2")
                        .replaceAll(" cubed|\\*\\*3|\\^3", "3")
                        .replaceAll(" per ", "/")
                        .strip();
    }
}
