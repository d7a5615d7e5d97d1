package dragpass.browsing;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.campaign.Timeline;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import org.junit.jupiter.api.Test;

class RangeScaleTest {
    private static final Timeline TIMELINE =
            new Timeline(Samples.of(7, 8, 9, 20, 21), Samples.of(100, 100.5, 101, 110, 110.5));

    @Test
    void stepsOverMissingPassesAndStopsAtTheEnd() {
        RangeScale scale = RangeScale.of(TIMELINE, false);
        Range window = scale.window(new Range(8, 9));

        assertThat(scale.passes(scale.shifted(window, 1))).isEqualTo(new Range(9, 20));
        assertThat(scale.passes(scale.shifted(window, 9))).isEqualTo(new Range(20, 21));
    }

    @Test
    void aWindowOfDaysInAGapHoldsTheNearestPass() {
        RangeScale scale = RangeScale.of(TIMELINE, true);

        assertThat(scale.passes(new Range(0.4, 1))).isEqualTo(new Range(8, 9));
        assertThat(scale.passes(new Range(7, 8))).isEqualTo(new Range(20, 20));
    }
}
