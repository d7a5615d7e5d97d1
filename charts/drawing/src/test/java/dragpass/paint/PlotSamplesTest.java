package dragpass.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Pick;
import dragpass.figure.Plot;
import dragpass.numeric.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlotSamplesTest {
    private static final Samples HEIGHTS = Samples.of(130, 110, 100, 110, 130);

    private static PlotLayout layout(Samples x, Origin origin) {
        Plot plot = new Plot(
                new Caption("", List.of(), false),
                Axis.linear("", ""),
                Axis.linear("", ""),
                List.of(new Layer.Line("", Ink.DATA, Layer.Stroke.NORMAL, x, HEIGHTS, origin)));
        return PlotLayout.of(plot, Box.sized(0, 0, 400, 400), PlotLayout.Margins.NATURAL, TicksTest.FACE);
    }

    @Test
    void aProfileIsPickedByDistance() {
        PlotLayout profile = layout(Samples.of(1, 5, 9, 6, 2), Origin.along(3, Samples.of(-20, -10, 0, 10, 20)));
        Spot near = profile.spot(6.1, 110.5);
        Spot far = profile.spot(6.1, 128);
        assertThat(profile.pick(near.x(), near.y())).isEqualTo(new Pick(3, 10));
        assertThat(profile.pick(far.x(), far.y())).isNull();
        assertThat(profile.marks(new Pick(3, -12))).containsExactly(profile.spot(5, 110));
    }

    @Test
    void aPointThatStandsForAPassIsMarkedAtAnyMomentOfIt() {
        Samples passes = Samples.of(1, 2, 3, 4, 5);
        PlotLayout campaign = layout(passes, Origin.passes(passes));
        assertThat(campaign.marks(new Pick(4, Double.NaN))).containsExactly(campaign.spot(4, 110));
        assertThat(campaign.marks(new Pick(4, 55))).containsExactly(campaign.spot(4, 110));
    }
}
