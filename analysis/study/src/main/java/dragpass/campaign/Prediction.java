package dragpass.campaign;

import dragpass.session.CampaignDisplay;
import dragpass.study.Outcome;

/** A pass's density, and what each method expected of it from the passes before. NaN where a method gives nothing. */
public record Prediction(
        Outcome outcome, double persistenceKgKm3, double wavesKgKm3, double referenceKgKm3, double fieldKgKm3) {
    public Prediction(Outcome outcome, double persistenceKgKm3, double wavesKgKm3, double referenceKgKm3) {
        this(outcome, persistenceKgKm3, wavesKgKm3, referenceKgKm3, Double.NaN);
    }

    public double predictedKgKm3(CampaignDisplay.Predictor method) {
        return switch (method) {
            case PERSISTENCE -> persistenceKgKm3;
            case WAVES -> wavesKgKm3;
            case REFERENCE -> referenceKgKm3;
            case FIELD -> fieldKgKm3;
        };
    }

    /** Measured over predicted density; NaN unless both are positive. */
    public double ratio(CampaignDisplay.Predictor method) {
        double measured = outcome.point().densityKgKm3().value();
        return measured > 0 && predictedKgKm3(method) > 0 ? measured / predictedKgKm3(method) : Double.NaN;
    }
}
