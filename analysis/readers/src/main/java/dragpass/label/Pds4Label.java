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
    private static final List<String> CONSTANTS = List.of(
            "missing_constant",
            "invalid_constant",
            "unknown_constant",
            "not_applicable_constant",
            "error_constant",
            "saturated_constant");

    private Pds4Label() {}

    static Label read(Path file) {
        Part root = XmlFile.read(file);
        Part area = root.all("File_Area_Observational")
                .filter(part -> table(part).isPresent())
                .findFirst()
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
                Label.ordered(file, table, fields(file, table)),
                table.count("records"),
                new Label.Start(Math.max(0, table.count("offset")), -1),
                alone);
    }

    private static Optional<Part> table(Part area) {
        return Stream.concat(area.all("Table_Character"), area.all("Table_Delimited"))
                .max(Comparator.comparingInt(part -> part.count("records")));
    }

    private static List<Field> fields(Path file, Part holder) {
        List<Field> fields = new ArrayList<>();
        for (Part part : holder.children()) {
            if (part.name().startsWith("Field_")) {
                fields.add(new Field(
                        part.own("name").replaceAll("\\s+", " "),
                        Label.unit(part.own("unit")),
                        Math.max(-1, part.count("field_location") - 1),
                        part.count("field_length"),
                        part.own("data_type").matches(".*(Real|Integer)"),
                        CONSTANTS.stream()
                                .map(part::textOf)
                                .filter(text -> !text.isEmpty())
                                .toList(),
                        part.number(file, "scaling_factor", 1),
                        part.number(file, "value_offset", 0)));
            } else if (part.name().startsWith("Group_Field_")) {
                int times = Math.max(1, part.count("repetitions"));
                fields.addAll(Label.repeated(
                        file,
                        part,
                        fields(file, part),
                        times,
                        Math.max(0, part.count("group_location") - 1),
                        part.count("group_length") / times));
            } else if (part.name().startsWith("Record_")) {
                fields.addAll(fields(file, part));
            }
            if (fields.size() > Label.MAX_FIELDS) {
                throw Label.tooWide(file, part);
            }
        }
        return fields;
    }
}
