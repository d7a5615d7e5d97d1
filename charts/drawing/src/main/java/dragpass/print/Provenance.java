package dragpass.print;

import dragpass.files.InputException;
import dragpass.files.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Where an exported file comes from. Nothing in it depends on the time, the machine or the place of the data.
 *
 * @param settings the session, as JSON
 * @param inputs a line for each input file, as {@code sha256sum} prints it
 */
public record Provenance(String title, String command, String settings, String inputs) {
    static final String SETTINGS = "Settings";
    static final String INPUTS = "Inputs";

    Map<String, String> fields() {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("Title", title);
        fields.put("Software", software());
        fields.put("Command", command);
        fields.put(SETTINGS, settings);
        fields.put(INPUTS, inputs);
        fields.replaceAll((name, value) -> Glyphs.legal(value));
        return fields;
    }

    static String software() {
        return "DragPass " + Version.current();
    }

    /** For a format that has no room for metadata. */
    public String asText() {
        return fields().entrySet().stream()
                .map(field -> field.getKey() + ":\n" + field.getValue() + "\n")
                .collect(Collectors.joining("\n"));
    }

    private static Map<String, String> fromText(String text) {
        return Arrays.stream(text.replace("\r", "").split("\n\n", -1))
                .map(field -> field.split(":\n", 2))
                .filter(field -> field.length == 2)
                .collect(Collectors.toMap(field -> field[0], field -> field[1].strip(), (first, second) -> first));
    }

    /** Reads the metadata of a PDF, SVG or PNG file that DragPass wrote, or the text beside a table. */
    public static Provenance read(Path file) {
        Map<String, String> fields;
        try {
            byte[] bytes = Files.readAllBytes(file);
            String start =
                    new String(bytes, 0, Math.min(4, bytes.length), java.nio.charset.StandardCharsets.ISO_8859_1);
            fields = start.equals("%PDF")
                    ? Pdf.metadata(bytes)
                    : start.endsWith("PNG")
                            ? Png.metadata(bytes)
                            : start.equals("Titl")
                                    ? fromText(new String(bytes, java.nio.charset.StandardCharsets.UTF_8))
                                    : Svg.metadata(bytes);
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        }
        if (!fields.containsKey(SETTINGS)) {
            throw new InputException(file, "this is not a PDF, SVG or PNG file with DragPass's metadata");
        }
        return new Provenance(
                fields.getOrDefault("Title", ""),
                fields.getOrDefault("Command", ""),
                fields.getOrDefault(SETTINGS, ""),
                fields.getOrDefault(INPUTS, ""));
    }
}
