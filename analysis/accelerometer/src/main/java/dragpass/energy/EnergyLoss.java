package dragpass.energy;

import dragpass.mars.Mars;
import dragpass.numeric.Estimate;

/** The orbital energy that one pass took from each kilogram of the spacecraft, in km²/s² (MJ/kg). */
public record EnergyLoss(Estimate km2S2) {
    /** Radio tracking gives the loss to 1-2% (Mazarico, aerobraking paper, Fig. 7). */
    public static final double USUAL_SIGMA_PERCENT = 1.5;

    /** From the semi-major axes at the apoapses before and after (eq. 1), with the usual sigma. */
    public static EnergyLoss between(double aBeforeKm, double aAfterKm) {
        return new EnergyLoss(Estimate.withoutSigma(Mars.GM_KM3_S2 / 2 * (1 / aAfterKm - 1 / aBeforeKm)))
                .withSigmaPercent(USUAL_SIGMA_PERCENT);
    }

    EnergyLoss withSigmaPercent(double percent) {
        return new EnergyLoss(new Estimate(km2S2.value(), Math.abs(km2S2.value()) * percent / 100));
    }

    double relativeSigma() {
        return km2S2.sigma() / km2S2.value();
    }
}
