package dragpass.session;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import dragpass.numeric.Range;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Maps the session's records to JSON: components in snake case, ranges as pairs, nulls left out. So renaming a
 * component changes the file format, and a nullable component must be null by default.
 */
final class SessionJson {
    private SessionJson() {}

    static ObjectMapper mapper(Function<Path, String> pathToText, Function<String, Path> textToPath) {
        SimpleModule module = new SimpleModule();
        add(module, Path.class, String.class, pathToText, textToPath);
        add(module, Range.class, double[].class, range -> new double[] {range.from(), range.to()}, pair -> {
            if (pair.length != 2 || !Double.isFinite(pair[1] - pair[0])) {
                throw new IllegalArgumentException("a range is a pair of numbers");
            }
            return new Range(pair[0], pair[1]);
        });
        // Jackson's own lower case follows the locale, and a Turkish one has no dot on its i.
        module.addSerializer(new StdSerializer<Enum<?>>(Enum.class, false) {
            @Override
            public void serialize(Enum<?> value, JsonGenerator out, SerializerProvider provider) throws IOException {
                out.writeString(value.name().toLowerCase(Locale.ROOT));
            }
        });
        return JsonMapper.builder()
                .addModule(module)
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .enable(
                        DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                        DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .build();
    }

    private static <T, J> void add(
            SimpleModule module, Class<T> type, Class<J> stored, Function<T, J> write, Function<J, T> read) {
        module.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                provider.defaultSerializeValue(write.apply(value), out);
            }
        });
        module.addDeserializer(type, new JsonDeserializer<T>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                return read.apply(context.readValue(in, stored));
            }
        });
    }

    /** Fills in, at every depth, the keys that a tree lacks. */
    static void fillIn(JsonNode tree, JsonNode defaults) {
        if (tree instanceof ObjectNode object) {
            for (Map.Entry<String, JsonNode> field : defaults.properties()) {
                if (object.hasNonNull(field.getKey())) {
                    fillIn(object.get(field.getKey()), field.getValue());
                } else {
                    object.set(field.getKey(), field.getValue().deepCopy());
                }
            }
        }
    }

    static Session without(Session session, Set<Path> files) {
        // Nobody can type this, so it cannot be mistaken for a note.
        String gone = "\0gone";
        ObjectMapper mapper = mapper(path -> files.contains(path) ? gone : path.toString(), Path::of);
        JsonNode tree = mapper.valueToTree(session);
        remove(tree, gone);
        return mapper.convertValue(tree, Session.class);
    }

    private static void remove(JsonNode tree, String text) {
        for (Iterator<JsonNode> children = tree.elements(); children.hasNext(); ) {
            JsonNode child = children.next();
            if (text.equals(child.textValue())) {
                children.remove();
            } else {
                remove(child, text);
            }
        }
    }

    static List<Path> pathsIn(Object root) {
        List<Path> paths = new ArrayList<>();
        visit(root, paths);
        return paths;
    }

    /** Collects the paths below a value, and refuses a null where the types allow none. */
    private static void visit(Object value, List<Path> paths) {
        if (value instanceof Path path) {
            paths.add(path);
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> visit(item, paths));
        } else if (value instanceof Map<?, ?> map) {
            visit(map.values(), paths);
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object part = read(component, value);
                if (part != null) {
                    visit(part, paths);
                } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    throw new IllegalArgumentException(
                            "\"" + new PropertyNamingStrategies.SnakeCaseStrategy().translate(component.getName())
                                    + "\" is missing");
                }
            }
        }
    }

    private static @Nullable Object read(RecordComponent component, Object owner) {
        try {
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("the session's records are public", impossible);
        }
    }
}
