package dragpass.label;

import dragpass.files.InputException;
import dragpass.table.Field;
import dragpass.table.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An element of a PDS4 label, or an object or keyword of a PDS3 one. */
record Part(String name, int line, String text, List<Part> children) {
    static final int MAX_DEPTH = 64;
    static final int MAX_MEGABYTES = 16;

    /** Every part of this name at any depth, in the order of the file. */
    Stream<Part> all(String wanted) {
        return children.stream().flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.all(wanted));
    }

    /** The text of the first such part at any depth, or nothing. */
    String textOf(String wanted) {
        return all(wanted).findFirst().map(Part::text).orElse("");
    }

    /** The text of the first such child, or nothing. */
    String own(String wanted) {
        return children.stream()
                .filter(child -> child.name.equals(wanted))
                .findFirst()
                .map(Part::text)
                .orElse("");
    }

    /** The whole number in the first such child, without any unit after it; or -1. */
    int count(String wanted) {
        String count = own(wanted).replaceFirst("<.*", "").strip();
        return count.matches("[0-9]{1,9}") ? Integer.parseInt(count) : -1;
    }

    double number(Path file, String wanted, double otherwise) {
        String written = own(wanted).replaceFirst("<.*", "").strip();
        double value = written.isEmpty() || written.equals("N/A") ? otherwise : Field.number(written);
        if (!Double.isFinite(value)) {
            throw new InputException(file, line, wanted + " " + Names.quote(written) + " is not a number");
        }
        return value;
    }
}
