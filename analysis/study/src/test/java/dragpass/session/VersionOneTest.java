package dragpass.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dragpass.files.Progress;
import dragpass.numeric.Range;
import dragpass.reduction.PassResult;
import dragpass.study.Opened;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A session as the first release wrote it. The fixture must never be edited: every later release has to open it whole. */
class VersionOneTest {
    private static final Path FIXTURE = Path.of(
            System.getProperty("dragpass.root"), "analysis/study/src/test/resources/version-1/session.dragpass");

    @Test
    void opensWithItsChoicesAndTheNumbersThatItGaveThen() {
        Opened opened = Opened.open(FIXTURE, Progress.NONE);
        Session session = opened.session();
        assertThat(opened.changes()).isEmpty();
        assertThat(session.entry(164).review()).isEqualTo(Review.ACCEPTED);
        assertThat(session.entry(164).note()).isEqualTo("=Waves at −60 s & \"ragged\" <edge>\n火星");
        assertThat(session.entry(999).choices().inbound().windowOff()).isTrue();
        PassResult result = opened.workbook().reduce(session, 164).result();
        assertThat(result.windows().inboundS()).isEqualTo(new Range(-400, -310.5));
        assertThat(result.periapsisFit().densityKgKm3().value()).isCloseTo(62.8599, withinPercentage(1e-4));
        assertThat(result.bias().valueAt(0)).isCloseTo(-0.0001712229, withinPercentage(1e-4));
    }

    @Test
    void savingItAgainRaisesItToFormatTwoAndLosesNothing(@TempDir Path scratch) throws IOException {
        Path copy = Files.copy(FIXTURE, scratch.resolve("session.dragpass"));
        SessionFile.read(copy).write(copy);
        JsonNode before = new ObjectMapper().readTree(FIXTURE.toFile());
        JsonNode after = new ObjectMapper().readTree(copy.toFile());
        assertThat(after.path("version").asInt()).isEqualTo(2);
        before.properties().stream()
                .filter(field -> !List.of("version", "written_by").contains(field.getKey()))
                .forEach(field -> assertKept(field.getKey(), field.getValue(), after.path(field.getKey())));
    }

    /** A later format may add keys, at any depth. */
    static void assertKept(String key, JsonNode before, JsonNode after) {
        if (before.isObject()) {
            before.properties()
                    .forEach(field ->
                            assertKept(key + "." + field.getKey(), field.getValue(), after.path(field.getKey())));
        } else if (before.isArray()) {
            assertThat(after.size()).as(key).isEqualTo(before.size());
            for (int k = 0; k < before.size(); k++) {
                assertKept(key + "." + k, before.get(k), after.path(k));
            }
        } else {
            assertThat(after.toString()).as(key).isEqualTo(before.toString());
        }
    }
}
