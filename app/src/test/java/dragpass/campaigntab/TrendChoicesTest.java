package dragpass.campaigntab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.TestData;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.Progress;
import dragpass.numeric.Samples;
import dragpass.reduction.PassResult;
import dragpass.session.CampaignDisplay;
import dragpass.session.Views;
import dragpass.study.Level;
import dragpass.study.Opened;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import dragpass.trends.CampaignFigures;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class TrendChoicesTest {
    private static final Opened OPENED = Opened.open(TestData.odyssey(), Progress.NONE);

    private static Subject subject(UnaryOperator<Views> change) {
        return new Subject(
                OPENED.workbook(),
                OPENED.session().withViews(change.apply(OPENED.session().views())));
    }

    private static Plot trend(UnaryOperator<CampaignDisplay.Trend> change) {
        return (Plot) CampaignFigures.TREND.figure(
                subject(views -> views.withCampaign(display -> display.withTrend(change))));
    }

    private static Samples points(Plot plot, String label) {
        return plot.layers().stream()
                .filter(layer -> layer instanceof Layer.Points && layer.label().equals(label))
                .map(layer -> ((Layer.Points) layer).y())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void atAFixedAltitudeEachLegHasItsLevelFit() {
        Plot plot = trend(trend -> trend.withAltitudeKm(120.0));
        PassResult first = OPENED.workbook().reduce(OPENED.session(), 164).result();
        assertThat(plot.y().quantity()).isEqualTo("Density at 120 km");
        assertThat(points(plot, "Outbound").finite().findFirst().orElseThrow())
                .isEqualTo(Level.at(first, Leg.OUTBOUND, 120)
                        .orElseThrow()
                        .densityKgKm3()
                        .value());
    }

    @Test
    void oneBinHoldsTheMeanOfAllAndColoursFollowAThirdResult() {
        Plot plot = trend(trend -> trend.withBins(1).withColour(Quantity.LATITUDE.column()));
        assertThat(points(plot, "Bin means ± standard error").first())
                .isCloseTo(points(trend(trend -> trend), "").mean(), within(1e-9));
        assertThat(plot.layers())
                .anyMatch(layer -> layer instanceof Layer.Coloured coloured
                        && coloured.colours().quantity().equals("Latitude")
                        && coloured.values().min() > 70);
    }

    @Test
    void theListsFilterLimitsAPlotOnlyWhenAskedToAndSaysSo() {
        Views.Listing listing = new Views.Listing("pass < 170", Quantity.PASS.column(), false);
        Plot all = (Plot) CampaignFigures.TREND.figure(subject(views -> views.withListing(listing)));
        Plot some = (Plot) CampaignFigures.TREND.figure(
                subject(views -> views.withListing(listing).withCampaign(display -> display.withFiltered(true))));
        assertThat(points(all, "").size()).isEqualTo(24);
        assertThat(points(some, "").size()).isEqualTo(6);
        assertThat(some.caption().notes()).anyMatch(note -> note.contains("pass < 170"));
    }

    @Test
    void resultsThatTheInputLacksAreNotOffered() {
        assertThat(ResultChoices.offered(subject(views -> views)))
                .contains(Quantity.NORTHWARD_DENSITY_GRADIENT.column())
                .doesNotContain(Quantity.WING_NOISE.column());
    }
}
