package dragpass.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dragpass.files.Progress;
import dragpass.numeric.Range;
import dragpass.study.Opened;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A session of format 2, with that format's new choices set. As with format 1, the fixture must never be edited. */
class VersionTwoTest {
    private static final Path FIXTURE = Path.of(
            System.getProperty("dragpass.root"), "analysis/study/src/test/resources/version-2/session.dragpass");

    @Test
    void opensWithItsChoices() {
        Opened opened = Opened.open(FIXTURE, Progress.NONE);
        Session session = opened.session();
        assertThat(opened.changes()).isEmpty();
        assertThat(session.entry(164).accepted().number("density_kg_km3").value())
                .isCloseTo(
                        opened.workbook()
                                .reduce(session, 164)
                                .result()
                                .periapsisFit()
                                .densityKgKm3()
                                .value(),
                        withinPercentage(1));
        assertThat(session.entry(164).choices().overrules().stepsS()).containsExactly(250.0);
        assertThat(session.instrument().thrust()).isEqualTo(InstrumentChoices.Use.FROZEN);
        assertThat(session.instrument().frozen().thrust()).isNotNull();
        assertThat(session.campaign().corridor())
                .isEqualTo(new Corridor(Corridor.Measure.HEAT_FLUX, new Range(0.2, 0.3)));
        assertThat(session.views().densityUnit()).isEqualTo(DensityUnit.G_CM3);
        NamedFigure figure = session.figures().get(0);
        assertThat(figure.fileName()).isEqualTo("Figure 2.svg");
        assertThat(figure.panels().get(0).edits().renamed()).containsEntry("39 s", "Mean");
    }

    @Test
    void savingItAgainLosesNothing(@TempDir Path scratch) throws IOException {
        Path copy = Files.copy(
                FIXTURE, Files.createDirectory(scratch.resolve("version-2")).resolve("session.dragpass"));
        SessionFile.read(copy).write(copy);
        JsonNode after = new ObjectMapper().readTree(copy.toFile());
        new ObjectMapper()
                .readTree(FIXTURE.toFile()).properties().stream()
                        .filter(field ->
                                !List.of("version", "written_by", "saved_in").contains(field.getKey()))
                        .forEach(field -> VersionOneTest.assertKept(
                                field.getKey(), field.getValue(), after.path(field.getKey())));
    }
}
