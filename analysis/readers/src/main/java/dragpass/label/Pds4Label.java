package dragpass.label;

import dragpass.files.InputException;
import dragpass.table.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the character or delimited table in a PDS4 label. */
final class Pds4Label {
    private Pds4Label() {}

    /** A label may describe several files. The one with this stem is taken, or else its first observational table. */
    static Label read(Path file, String stem) {
        Part root = XmlFile.read(file);
        Part area = root.children().stream()
                .filter(part ->
                        part.name().startsWith("File_Area") && table(part).isPresent())
                .min(Comparator.comparing((Part part) -> !Label.isOf(part.textOf("file_name"), stem))
                        .thenComparing(part -> !part.name().equals("File_Area_Observational")))
                .orElse(root);
        Part table = table(area)
                .orElseThrow(() ->
                        new InputException(file, "is not the PDS4 label of a character table or a delimited one"));
        boolean alone = area.children().stream()
                        .filter(part -> part.count("offset") >= 0)
                        .count()
                < 2;
        return new Label(
                root,
                List.of(file),
                area.textOf("file_name"),
                Label.ordered(file, table, fields(file, table, root)),
                table.count("records"),
                new Label.Start(Math.max(0, table.count("offset")), -1),
                alone);
    }

    private static Optional<Part> table(Part area) {
        return Stream.concat(area.all("Table_Character"), area.all("Table_Delimited"))
                .max(Comparator.comparingInt(part -> part.count("records")));
    }

    private static List<Field> fields(Path file, Part holder, Part root) {
        List<Field> fields = new ArrayList<>();
        for (Part part : holder.children()) {
            if (part.name().startsWith("Field_")) {
                fields.add(new Keywords(part, holder, root)
                        .field(
                                part.own("name").replaceAll("\\s+", " "),
                                part.own("unit"),
                                Math.max(-1, part.count("field_location") - 1),
                                part.count("field_length")));
            } else if (part.name().startsWith("Group_Field_")) {
                int times = Math.max(1, part.count("repetitions"));
                fields.addAll(Label.repeated(
                        file,
                        part,
                        fields(file, part, root),
                        times,
                        Math.max(0, part.count("group_location") - 1),
                        part.count("group_length") / times));
            } else if (part.name().startsWith("Record_")) {
                fields.addAll(fields(file, part, root));
            }
            if (fields.size() > Label.MAX_FIELDS) {
                throw Label.tooWide(file, part);
            }
        }
        return fields;
    }
}
