package dragpass.arcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dragpass.files.Progress;
import dragpass.simulate.MappingSimulation;
import dragpass.study.Opened;
import dragpass.study.Subject;
import dragpass.telemetry.DensityPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArcFitsTest {
    @TempDir
    Path folder;

    private Subject open(Progress progress) {
        new MappingSimulation(1, 5).write(folder, Progress.NONE);
        Opened opened = Opened.open(folder, Progress.NONE);
        return new Subject(opened.workbook(), opened.session(), progress);
    }

    @Test
    void aSolutionLastsOnlyWhileItsChoicesAndFilesDo() throws IOException {
        Subject subject = open(Progress.NONE);
        assertThat(subject.workbook().dataset().files()).contains(folder.resolve("arc-001.tdm"));
        assertThat(ArcSeries.of(subject)).isEmpty();
        ArcFits.solve(subject);
        assertThat(ArcSeries.of(new Subject(
                        subject.workbook(),
                        subject.session()
                                .withOrbit(orbit -> orbit.withVariant(variant -> variant.withTerm("heat", false))))))
                .isEmpty();
        assertThat(ArcSeries.of(subject)).singleElement().matches(DensityPoint::simulated);
        Files.writeString(folder.resolve("arc-001.tdm"), "\n", StandardOpenOption.APPEND);
        assertThat(ArcSeries.of(subject)).isEmpty();
    }

    @Test
    void aFitCanBeCancelledWhileItPropagates() {
        Subject subject = open((task, done, total) -> {
            if (done > 0) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> ArcFits.solve(subject)).isInstanceOf(CancellationException.class);
        assertThat(new ArcFits(subject).outstanding()).isOne();
    }

    @Test
    void aSimulationReplacesOnlyItsOwnFiles() throws IOException {
        open(Progress.NONE);
        Files.writeString(folder.resolve("arc-001.json"), "{}");
        assertThatThrownBy(() -> new MappingSimulation(1, 5).write(folder, Progress.NONE))
                .hasMessageContaining("holds arc-001.json");
    }
}
