package dragpass.session;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dragpass.files.InputException;
import dragpass.reduction.Settings;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** A session's choices as one line of ASCII JSON, for a command or for metadata. The input is left out, and other paths are relative to the folder that holds it. */
public final class SessionText {
    private SessionText() {}

    /** With every setting spelt out. */
    public static String full(Session session) {
        return write(session, false);
    }

    /** With only what differs from a new session. */
    public static String brief(Session session) {
        return write(session, true);
    }

    /** A path as these texts have it. One on another drive has no relative form, and keeps only its name. */
    public static String relative(Path input, Path path) {
        Path folder = Objects.requireNonNullElse(input.getParent(), input);
        String text = String.valueOf(
                Objects.equals(path.getRoot(), folder.getRoot()) ? folder.relativize(path) : path.getFileName());
        return text.isEmpty() ? "." : text.replace(File.separatorChar, '/');
    }

    public static Session read(String text, Path input) {
        Session fresh = Session.of(input);
        ObjectMapper mapper = mapper(fresh.input());
        try {
            if (!(mapper.reader()
                            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                            .readTree(text)
                    instanceof ObjectNode tree)) {
                throw new InputException("The choices are not a JSON object.");
            }
            tree.remove("input");
            againstDefaults(tree, mapper, SessionJson::fillIn);
            SessionJson.fillIn(tree, mapper.valueToTree(fresh));
            Session session = mapper.treeToValue(tree, Session.class);
            SessionJson.pathsIn(session);
            return session;
        } catch (JsonProcessingException failure) {
            throw new InputException("The choices cannot be read: "
                    + (failure instanceof JsonMappingException wrong
                                    && !wrong.getPath().isEmpty()
                            ? "\""
                                    + wrong.getPath()
                                            .get(wrong.getPath().size() - 1)
                                            .getFieldName()
                                    + "\" is no key of a session, or has a value that is not allowed"
                            : "they are not valid JSON")
                    + ".");
        } catch (IllegalArgumentException failure) {
            throw new InputException("The choices cannot be read: " + failure.getMessage() + ".");
        }
    }

    private static String write(Session session, boolean brief) {
        ObjectMapper mapper = mapper(session.input());
        ObjectNode tree = mapper.valueToTree(session);
        tree.remove("input");
        // No result depends on them.
        tree.path("passes").forEach(entry -> ((ObjectNode) entry).remove("accepted"));
        againstDefaults(tree, mapper, SessionText::prune);
        if (brief) {
            prune(tree, mapper.valueToTree(Session.of(session.input())));
        }
        try {
            return mapper.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII).writeValueAsString(tree);
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException("a tree can always be written", impossible);
        }
    }

    private static ObjectMapper mapper(Path input) {
        Path folder = Objects.requireNonNullElse(input.getParent(), input);
        return SessionJson.mapper(
                path -> relative(input, path), text -> folder.resolve(text).normalize());
    }

    private static void againstDefaults(ObjectNode tree, ObjectMapper mapper, BiConsumer<JsonNode, JsonNode> step) {
        JsonNode untouched = mapper.valueToTree(PassEntry.UNTOUCHED);
        JsonNode settings = mapper.valueToTree(Settings.DEFAULT);
        for (JsonNode entry : tree.path("passes")) {
            step.accept(entry, untouched);
            step.accept(entry.path("settings"), settings);
        }
    }

    /** The inverse of {@link SessionJson#fillIn}. */
    private static void prune(JsonNode tree, JsonNode defaults) {
        if (tree instanceof ObjectNode object) {
            for (Map.Entry<String, JsonNode> field : defaults.properties()) {
                if (field.getValue().equals(object.get(field.getKey()))) {
                    object.remove(field.getKey());
                } else {
                    prune(object.path(field.getKey()), field.getValue());
                }
            }
        }
    }
}
