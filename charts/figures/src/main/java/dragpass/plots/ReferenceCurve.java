package dragpass.plots;

import dragpass.campaign.Campaign;
import dragpass.figure.Ink;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.reduction.Reduction;
import dragpass.reference.ReferenceAtmosphere;
import dragpass.study.Outcome;
import dragpass.study.Subject;
import java.util.Optional;

/** The reference atmosphere along the selected pass, scaled to the same ΔV (Odyssey paper, Figs. 11 and 13). */
final class ReferenceCurve {
    private ReferenceCurve() {}

    static Optional<Companion> of(Subject subject) {
        Optional<ReferenceAtmosphere> reference;
        try {
            reference = Campaign.reference(subject);
        } catch (InputException unreadable) {
            // The measured density must stay in view; the Campaign tab gives the reason.
            return Optional.of(new Companion(
                    "Reference: unreadable",
                    Ink.SECOND,
                    subject.reduction().track().timeS().map(timeS -> Double.NaN),
                    true));
        }
        return reference.map(atmosphere -> {
            Reduction reduction = subject.reduction();
            double multiplier = atmosphere.multiplier(Outcome.of(reduction.result()));
            double factor = Double.isNaN(multiplier) ? 1 : multiplier;
            return new Companion(
                    Double.isNaN(multiplier)
                            ? "Reference, unscaled"
                            : "Reference × " + Digits.significant(multiplier, 3),
                    Ink.SECOND,
                    reduction.track().altitudeKm().map(altitudeKm -> factor * atmosphere.densityKgKm3(altitudeKm)),
                    true);
        });
    }
}
