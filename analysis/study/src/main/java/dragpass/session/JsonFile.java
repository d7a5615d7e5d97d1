package dragpass.session;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dragpass.files.JsonFaults;
import dragpass.table.TextFile;
import java.nio.file.Path;

/** Reads a JSON file in whatever encoding an editor has left it. */
final class JsonFile {
    private static final int LIMIT_MEGABYTES = 64;

    private JsonFile() {}

    static JsonNode read(Path file) {
        try {
            return JsonMapper.builder()
                    .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .build()
                    .readTree(TextFile.read(file, LIMIT_MEGABYTES));
        } catch (JsonProcessingException failure) {
            throw JsonFaults.of(file, failure);
        }
    }
}
