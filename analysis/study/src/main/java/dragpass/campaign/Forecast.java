package dragpass.campaign;

import dragpass.session.CampaignDisplay;
import java.util.Map;

/** What each method expects of the pass after the last one in view. NaN where it gives nothing. */
public record Forecast(
        int pass, double altitudeKm, double longitudeDeg, Map<CampaignDisplay.Predictor, Double> densityKgKm3) {
    public Forecast {
        densityKgKm3 = Map.copyOf(densityKgKm3);
    }
}
