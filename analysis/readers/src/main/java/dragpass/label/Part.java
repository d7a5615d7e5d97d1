package dragpass.label;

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

    /** Whether a value is neither absent nor one of the standard's words for that. */
    static boolean says(String text) {
        return !text.matches("(?i)|N/A|UNK|UNKNOWN|NULL");
    }
}
