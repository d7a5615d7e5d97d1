package dragpass.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dragpass.files.AtomicFile;
import dragpass.files.Checksums;
import dragpass.files.InputException;
import dragpass.files.Version;
import dragpass.reduction.Settings;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .dragpass} file: a session, and the checksums that its data had when it was saved.
 *
 * @param lastPass the highest number that the data then had, if that was noted
 */
public record SessionFile(
        Session session, Checksums checksums, @Nullable Integer lastPass) {
    public static final String EXTENSION = ".dragpass";

    private static final String FORMAT = "dragpass-session";
    private static final int VERSION = 2;

    public SessionFile(Session session, Checksums checksums) {
        this(session, checksums, null);
    }

    public static boolean isNamedAsOne(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public static SessionFile read(Path file) {
        return read(file, Map.of());
    }

    /**
     * Reads a session whose data may have moved.
     *
     * @param moved the new place of each file or folder that is no longer where the session says
     */
    public static SessionFile read(Path file, Map<Path, Path> moved) {
        ObjectNode tree = currentTree(file);
        SessionFolder folder = new SessionFolder(file);
        Path savedIn = savedIn(tree);
        Function<String, Path> locate = text -> {
            Path path = folder.locate(text, savedIn);
            return moved.entrySet().stream()
                    .filter(move -> path.startsWith(move.getKey()))
                    .findFirst()
                    .map(move -> move.getValue()
                            .toAbsolutePath()
                            .resolve(move.getKey().relativize(path))
                            .normalize())
                    .orElse(path);
        };
        ObjectMapper mapper = SessionJson.mapper(Path::toString, locate);
        try {
            SortedMap<Path, String> sha256 = new TreeMap<>();
            tree.path("sha256")
                    .properties()
                    .forEach(entry -> sha256.put(
                            locate.apply(entry.getKey()), entry.getValue().asText()));
            JsonNode last = tree.path("last_pass");
            tree.remove(List.of("format", "version", "written_by", "last_pass", "saved_in", "sha256"));
            migrate(tree, mapper, folder.path());
            Session session = mapper.treeToValue(tree, Session.class);
            SessionJson.pathsIn(session);
            return new SessionFile(session, new Checksums(sha256), last.isInt() ? last.intValue() : null);
        } catch (JsonProcessingException failure) {
            throw new InputException(file, describe(failure));
        } catch (IllegalArgumentException failure) {
            throw new InputException(file, String.valueOf(failure.getMessage()));
        }
    }

    private static @Nullable Path savedIn(JsonNode tree) {
        try {
            return Optional.ofNullable(tree.path("saved_in").textValue())
                    .map(Path::of)
                    .filter(Path::isAbsolute)
                    .orElse(null);
        } catch (InvalidPathException ofAnotherSystem) {
            return null;
        }
    }

    /** Format 2 only adds keys to format 1, so a session is brought up to date by giving those it lacks their defaults. */
    private static void migrate(ObjectNode tree, ObjectMapper mapper, Path folder) {
        SessionJson.fillIn(tree, mapper.valueToTree(Session.of(folder)));
        JsonNode untouched = mapper.valueToTree(PassEntry.UNTOUCHED);
        JsonNode settings = mapper.valueToTree(Settings.DEFAULT);
        for (JsonNode entry : tree.path("passes")) {
            SessionJson.fillIn(entry, untouched);
            SessionJson.fillIn(entry.path("settings"), settings);
        }
        for (JsonNode figure : tree.path("figures")) {
            SessionJson.fillIn(
                    figure, mapper.<ObjectNode>valueToTree(NamedFigure.USUAL).without(List.of("name", "panels")));
            figure.path("panels")
                    .forEach(panel -> SessionJson.fillIn(
                            panel, mapper.createObjectNode().set("edits", mapper.valueToTree(FigureEdits.NONE))));
        }
    }

    private static ObjectNode currentTree(Path file) {
        if (!(JsonFile.read(file) instanceof ObjectNode tree)
                || !FORMAT.equals(tree.path("format").asText())) {
            throw new InputException(file, "this is not a DragPass session");
        }
        JsonNode version = tree.path("version");
        if (version.asDouble() < 1) {
            throw new InputException(file, "the session has no format version");
        }
        refuseIfNewer(file, tree);
        if (!tree.path("input").isTextual()) {
            throw new InputException(file, "the session names no \"input\"");
        }
        return tree;
    }

    private static void refuseIfNewer(Path file, JsonNode tree) {
        if (tree.path("version").asDouble() > VERSION) {
            throw new InputException(
                    file,
                    "this session has format " + tree.path("version") + ", from a newer DragPass; this one ("
                            + Version.current() + ") knows formats up to " + VERSION
                            + ". Upgrade to use it. The file has not been changed");
        }
    }

    private static Optional<JsonNode> existing(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(JsonFile.read(file)) : Optional.empty();
        } catch (InputException notASession) {
            return Optional.empty();
        }
    }

    private static String describe(JsonProcessingException failure) {
        String key = failure instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(step -> Objects.requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                        .collect(Collectors.joining("."))
                : "";
        String cause = "the value is missing, or of the wrong kind";
        if (failure instanceof UnrecognizedPropertyException) {
            cause = "there is no such key";
        } else if (failure instanceof InvalidFormatException invalid) {
            cause = "\"" + invalid.getValue() + "\" is not allowed";
        } else if (failure.getCause() instanceof IllegalArgumentException refused) {
            cause = String.valueOf(refused.getMessage());
        }
        return key.isEmpty() ? cause : "at \"" + key + "\", " + cause;
    }

    /** Replaces the file in one step. Paths are written relative to it, so that it can move with its data. */
    public void write(Path file) {
        existing(file).ifPresent(tree -> refuseIfNewer(file, tree));
        SessionFolder folder = new SessionFolder(file);
        ObjectMapper mapper = SessionJson.mapper(folder::textOf, Path::of);
        ObjectNode tree = mapper.createObjectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("written_by", Version.current());
        tree.setAll(mapper.<ObjectNode>valueToTree(session));
        if (lastPass != null) {
            tree.put("last_pass", lastPass);
        }
        if (SessionJson.pathsIn(session).stream().map(folder::textOf).anyMatch(SessionFolder::leavesIt)) {
            tree.put("saved_in", folder.path().toString());
        }
        ObjectNode sha256 = tree.putObject("sha256");
        checksums.sha256().forEach((path, digest) -> sha256.put(folder.textOf(path), digest));
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        AtomicFile.write(
                file, out -> out.write((mapper.writer(layout).writeValueAsString(tree) + "\n").getBytes(UTF_8)));
    }
}
