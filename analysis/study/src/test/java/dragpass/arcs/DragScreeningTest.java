package dragpass.arcs;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.mars.Place;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.orbit.DragInterval;
import dragpass.orbit.Solution;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DragScreeningTest {
    private static ArcSeries.Entry entry(double scale, double sigma) {
        Estimate found = new Estimate(scale, sigma);
        return new ArcSeries.Entry(
                1,
                Solution.unread(Path.of("arc.json"), ""),
                new DragInterval(new Range(0, 1), new Place(380, 0, 0), 14, 380, 45, found, found, 1e-9));
    }

    @Test
    void dropsWhatLemoineDroppedAndKeepsADeepPass() {
        List<ArcSeries.Entry> entries = List.of(
                entry(1, 0.02),
                entry(1, 0.02),
                entry(1, 0.03),
                entry(-0.1, 0.02),
                entry(0.05, 0.03),
                entry(1, 0.4),
                entry(40, 0.4));

        assertThat(entries.stream().map(new DragScreening(entries)::fault))
                .containsExactly(
                        "", "", "", "negative", "relative error over 50%", "sigma over 10 times the median", "");
    }
}
