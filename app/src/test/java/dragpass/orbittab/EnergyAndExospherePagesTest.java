package dragpass.orbittab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.TestData;
import dragpass.cli.Run;
import dragpass.desk.PassEdits;
import dragpass.figure.Layer;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import dragpass.window.WindowTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class EnergyAndExospherePagesTest extends WindowTestBase {
    private void show(String tab) {
        interact(() -> desk().view(views -> views.withTab(tab)));
        settle();
    }

    private void type(String id, String text) {
        interact(() -> {
            TextField field = lookup("#" + id).query();
            field.setText(text);
            field.fireEvent(new javafx.event.ActionEvent());
        });
        settle();
    }

    private double first(String pane, String label) {
        return layer(pane, label, Layer.Points.class).y().first();
    }

    @Test
    void theEnergyFiguresFollowTheWindowsAndTheAssumption() throws IOException {
        open(TestData.smallCampaign(scratch.resolve("campaign"), 4));
        show("orbit/energy");
        double effectiveKm = first("effective-scale-height", "Effective");
        assertThat(effectiveKm).isBetween(4.0, 12.0);
        interact(() -> new PassEdits(desk()).moveWindow(Leg.INBOUND, new Range(-200, -110)));
        settle();
        assertThat(first("effective-scale-height", "Effective"))
                .isNotEqualTo(effectiveKm)
                .isEqualTo(layer("energy-loss", "Effective", Layer.Points.class)
                        .x()
                        .first());

        show("orbit/energy/density");
        double density = first("energy-density", "King-Hele");
        type("assumed-scale-height", "5");
        assertThat(first("energy-density", "King-Hele") / density).isCloseTo(Math.sqrt(2), within(0.03));
        type("assumed-scale-height", "0");
        assertThat(desk().session().exosphere().energy().assumedScaleHeightKm()).isEqualTo(5);
    }

    @Test
    void theExosphereFollowsItsChoicesAndASessionKeepsThem() throws IOException {
        Path series = Files.writeString(
                scratch.resolve("series.csv"),
                IntStream.range(0, 100)
                        .mapToObj(day -> LocalDate.of(2003, 1, 1).plusDays(day) + "T12:00:00,400,"
                                + 1e-5 * (1 + 0.2 * Math.sin(2 * Math.PI * day / 25)))
                        .collect(Collectors.joining("\n", "utc,altitude_km,density_kg_km3\n", "\n")));
        open(series);
        show("orbit/exosphere");
        type("scale-height-for-rows-without-one", "40");
        type("reference-altitude", "360");
        assertThat(first("exosphere-density", "Measured")).isCloseTo(Math.E * 1e-5, within(1e-12));
        type("last-day", "2003-03-31");
        type("first-day", "31/01/2003");
        assertThat(text("exosphere-summary")).isEqualTo("90 densities at 360 km.");
        show("orbit/exosphere/sun");
        assertThat(view("periodogram").figure().caption().notes().get(0)).matches("Peak 2[45]\\..*");
        assertThat(view("solar-flux").figure().caption().notes().get(0)).contains("CelesTrak");

        Path saved = scratch.resolve("study.dragpass");
        desk().workbook().save(desk().session(), saved);
        assertThat(Run.of("reduce", saved, "--out", scratch.resolve("out")).status())
                .isZero();
        Samples written = Run.column(scratch.resolve("out/exosphere.csv"), "density_kg_km3");
        assertThat(written.size()).isEqualTo(90);
        assertThat(written.first()).isCloseTo(Math.E * 1e-5, within(1e-12));
    }
}
