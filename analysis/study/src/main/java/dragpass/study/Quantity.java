package dragpass.study;

import static dragpass.study.ResultUnit.*;

import dragpass.api.Internal;
import dragpass.bias.BiasLine;
import dragpass.fit.Fit;
import dragpass.fit.Mapping;
import dragpass.mars.Sun;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.reduction.PassResult;
import dragpass.ripple.PassRipples;
import dragpass.session.DensityUnit;
import dragpass.telemetry.DensityPoint;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Pass;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Every number that a pass has one of. Its name in lower case, with its unit, is its column in {@code passes.csv}. */
public enum Quantity {
    PASS("Pass", NONE, exact(DensityPoint::pass)),
    ALTITUDE("Periapsis altitude", KM, exact(point -> point.place().altitudeKm())),
    LATITUDE("Latitude", DEGREES, exact(point -> point.place().latitudeDeg())),
    LONGITUDE("East longitude", DEGREES, exact(point -> point.place().longitudeDeg())),
    LOCAL_TIME("Local time", HOURS, exact(DensityPoint::localTimeH)),
    LS("Ls", DEGREES, exact(point -> Sun.at(point.epoch()).lsDeg())),
    ZENITH_ANGLE(
            "Solar zenith angle", DEGREES, plain(result -> result.periapsis().zenithAngleDeg())),
    PERIOD(
            "Orbital period",
            HOURS,
            plain(result -> result.pass() instanceof RawPass raw
                    ? raw.orbit().elements().periodS() / 3600
                    : Double.NaN)),
    BIAS("Bias", M_S2, bias(RawPass.class, line -> line.at(0))),
    BIAS_RATE("Bias rate", M_S3, bias(RawPass.class, BiasLine::ratePerS)),
    NOISE("Noise", M_S2, plain(result -> result.pass() instanceof RawPass ? result.noise() : Double.NaN)),
    RESIDUAL_BIAS("Residual bias", KG_KM3, bias(ProfilePass.class, line -> line.at(0))),
    WING_NOISE(
            "Noise in the wings",
            KG_KM3,
            plain(result -> result.pass() instanceof ProfilePass ? result.noise() : Double.NaN)),
    DENSITY("Density", KG_KM3, new Reading(true, outcome -> outcome.point().densityKgKm3())),
    SCALE_HEIGHT(
            "Scale height", KM, new Reading(true, outcome -> outcome.point().scaleHeightKm())),
    TEMPERATURE("Temperature", KELVIN, fitted(result -> result.periapsisFit().temperatureK())),
    GRADIENT_FIT_DENSITY(
            "Four-parameter density",
            KG_KM3,
            fitted(result -> result.gradientFit().densityKgKm3())),
    GRADIENT_FIT_SCALE_HEIGHT(
            "Four-parameter scale height",
            KM,
            fitted(result -> result.gradientFit().scaleHeightKm())),
    GRADIENT_FIT_C2("Density gradient C2", PER_S, gradient(Fit.Curve::c2PerS)),
    GRADIENT_FIT_C4("Scale-height gradient C4", PER_S_KM, gradient(Fit.Curve::c4PerSKm)),
    MAX_DENSITY("Maximum density", KG_KM3, fitted(result -> result.loads().maxDensityKgKm3())),
    DELTA_V("Drag ΔV", M_S, fitted(result -> result.loads().deltaVMS())),
    NAV_DELTA_V(
            "Navigation ΔV",
            M_S,
            plain(result -> result.pass() instanceof RawPass raw ? raw.orbit().navDeltaVMS() : Double.NaN)),
    NAV_DIFFERENCE("ΔV less navigation's", PERCENT, fitted(result -> {
        Estimate ratio = navigationRatio(result);
        return new Estimate(100 * (1 - 1 / ratio.value()), 100 * ratio.sigma() / (ratio.value() * ratio.value()));
    })),
    NAV_RATIO("ΔV over navigation's", NONE, fitted(Quantity::navigationRatio)),
    DYNAMIC_PRESSURE("Dynamic pressure", PASCAL, fitted(result -> result.loads().dynamicPressurePa())),
    HEAT_FLUX("Heat flux", W_CM2, fitted(result -> result.loads().heatFluxWCm2())),
    INBOUND_DENSITY(
            "Inbound density", KG_KM3, fitted(result -> result.inbound().fit().densityKgKm3())),
    INBOUND_SCALE_HEIGHT(
            "Inbound scale height", KM, fitted(result -> result.inbound().fit().scaleHeightKm())),
    INBOUND_TEMPERATURE(
            "Inbound temperature",
            KELVIN,
            fitted(result -> result.inbound().fit().temperatureK())),
    OUTBOUND_DENSITY(
            "Outbound density", KG_KM3, fitted(result -> result.outbound().fit().densityKgKm3())),
    OUTBOUND_SCALE_HEIGHT(
            "Outbound scale height",
            KM,
            fitted(result -> result.outbound().fit().scaleHeightKm())),
    OUTBOUND_TEMPERATURE(
            "Outbound temperature",
            KELVIN,
            fitted(result -> result.outbound().fit().temperatureK())),
    MAPPING_DENSITY_GRADIENT(
            "Down-track density gradient", PERCENT_DEG, mapping(model -> 100 * model.densityGradientPerDeg())),
    MAPPING_SCALE_HEIGHT_GRADIENT(
            "Down-track scale-height gradient", KM_DEG, mapping(Mapping.Model::scaleHeightGradientKmDeg)),
    INBOUND_RMS_DEVIATION(
            "Inbound RMS deviation",
            PERCENT,
            plain(result -> 100 * result.mapping().rmsDeviation(Leg.INBOUND))),
    OUTBOUND_RMS_DEVIATION(
            "Outbound RMS deviation",
            PERCENT,
            plain(result -> 100 * result.mapping().rmsDeviation(Leg.OUTBOUND))),
    VORTEX_EDGE_LATITUDE(
            "Vortex edge latitude",
            DEGREES,
            new Reading(
                    false,
                    outcome -> Estimate.withoutSigma(outcome.roughness().edges().stream()
                            .mapToDouble(edge -> edge.place().latitudeDeg())
                            .findFirst()
                            .orElse(Double.NaN)))),
    EFFECTIVE_SCALE_HEIGHT("Effective scale height", KM, fitted(PassResult::effectiveScaleHeightKm)),
    RIPPLE_RMS("Ripple RMS", PERCENT, rippleRms(PassRipples::whole)),
    RIPPLE_WAVELENGTH("Ripple wavelength", KM, rippleWavelength(PassRipples::whole)),
    RIPPLE_PEAK_TO_TROUGH("Peak-to-trough ratio", NONE, peakToTrough(PassRipples::whole)),
    INBOUND_RIPPLE_RMS("Inbound ripple RMS", PERCENT, rippleRms(PassRipples::inbound)),
    INBOUND_RIPPLE_WAVELENGTH("Inbound ripple wavelength", KM, rippleWavelength(PassRipples::inbound)),
    INBOUND_RIPPLE_PEAK_TO_TROUGH("Inbound peak-to-trough ratio", NONE, peakToTrough(PassRipples::inbound)),
    OUTBOUND_RIPPLE_RMS("Outbound ripple RMS", PERCENT, rippleRms(PassRipples::outbound)),
    OUTBOUND_RIPPLE_WAVELENGTH("Outbound ripple wavelength", KM, rippleWavelength(PassRipples::outbound)),
    OUTBOUND_RIPPLE_PEAK_TO_TROUGH("Outbound peak-to-trough ratio", NONE, peakToTrough(PassRipples::outbound)),
    NORTHWARD_DENSITY_GRADIENT(
            "Northward density gradient",
            PERCENT_DEG,
            fitted(result -> result.mapping().northward().densityPerDeg().times(100))),
    NORTHWARD_SCALE_HEIGHT_GRADIENT(
            "Northward scale-height gradient",
            KM_DEG,
            fitted(result -> result.mapping().northward().scaleHeightKmDeg()));

    private record Reading(boolean hasSigma, Function<Outcome, Estimate> of) {}

    private final String label;
    private final ResultUnit unit;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Reading reading;

    Quantity(String label, ResultUnit unit, Reading reading) {
        this.label = label;
        this.unit = unit;
        this.reading = reading;
    }

    public String label() {
        return label;
    }

    public ResultUnit unit() {
        return unit;
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT) + unit.suffix();
    }

    /** The column of its sigma, if it has one. */
    public Optional<String> sigmaColumn() {
        return reading.hasSigma()
                ? Optional.of(name().toLowerCase(Locale.ROOT) + "_sigma" + unit.suffix())
                : Optional.empty();
    }

    public static Optional<Quantity> ofColumn(String column) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.column().equals(column))
                .findFirst();
    }

    /** {@link Estimate#UNKNOWN} where the pass has no such number. */
    public Estimate of(Outcome outcome) {
        return reading.of().apply(outcome);
    }

    /** Its sigma is the accelerometer's alone, since navigation gives none. */
    private static Estimate navigationRatio(PassResult result) {
        return result.pass() instanceof RawPass raw && raw.orbit().navDeltaVMS() > 0
                ? result.loads().deltaVMS().times(1 / raw.orbit().navDeltaVMS())
                : Estimate.UNKNOWN;
    }

    private static Reading exact(ToDoubleFunction<DensityPoint> value) {
        return new Reading(false, outcome -> Estimate.withoutSigma(value.applyAsDouble(outcome.point())));
    }

    private static Reading fitted(Function<PassResult, Estimate> value) {
        return new Reading(
                true, outcome -> outcome.result() == null ? Estimate.UNKNOWN : value.apply(outcome.result()));
    }

    private static Reading plain(ToDoubleFunction<PassResult> value) {
        return new Reading(
                false,
                fitted(result -> Estimate.withoutSigma(value.applyAsDouble(result)))
                        .of());
    }

    private static Reading bias(Class<? extends Pass> kind, Function<BiasLine, Estimate> value) {
        return fitted(result -> result.bias() != null && kind.isInstance(result.pass())
                ? value.apply(result.bias())
                : Estimate.UNKNOWN);
    }

    private static Reading rippleRms(Function<PassRipples, PassRipples.Part> part) {
        return new Reading(
                true, outcome -> part.apply(outcome.roughness().ripples()).rmsPercent());
    }

    private static Reading rippleWavelength(Function<PassRipples, PassRipples.Part> part) {
        return new Reading(
                false,
                outcome -> Estimate.withoutSigma(
                        part.apply(outcome.roughness().ripples()).wavelengthKm()));
    }

    private static Reading peakToTrough(Function<PassRipples, PassRipples.Part> part) {
        return new Reading(
                true, outcome -> part.apply(outcome.roughness().ripples()).peakToTrough());
    }

    private static Reading gradient(Function<Fit.Curve, Estimate> value) {
        return fitted(result ->
                Optional.ofNullable(result.gradientFit().curve()).map(value).orElse(Estimate.UNKNOWN));
    }

    private static Reading mapping(ToDoubleFunction<Mapping.Model> value) {
        return plain(result -> Optional.ofNullable(result.mapping().model())
                .map(value::applyAsDouble)
                .orElse(Double.NaN));
    }

    /** The column of its total sigma, if it has one. */
    public Optional<String> totalSigmaColumn() {
        return TotalSigmas.of(this).map(total -> name().toLowerCase(Locale.ROOT) + "_total_sigma" + unit.suffix());
    }

    /** With the sigma that includes what was assumed of the spacecraft and its path. That is NaN where there is none. */
    public Estimate withTotalSigma(Outcome outcome) {
        return Optional.ofNullable(outcome.result())
                .flatMap(result -> TotalSigmas.of(this).map(total -> total.apply(result)))
                .orElseGet(() -> Estimate.withoutSigma(of(outcome).value()));
    }

    /** Such as "± 0.022 (11%)"; empty where there is no total sigma. */
    @Internal
    public String describeTotalSigma(Outcome outcome, DensityUnit density) {
        Estimate total = withTotalSigma(outcome);
        return Double.isFinite(total.sigma())
                ? "± " + Digits.significant(unit.shown(total.sigma(), density), 2) + " ("
                        + Digits.significant(100 * total.sigma() / Math.abs(total.value()), 2) + "%)"
                : "";
    }

    /** The column of its lower bound, if saturation or a gap can leave it with one. */
    @Internal
    public Optional<String> lowerBoundColumn() {
        return LowerBounds.of(this).map(bound -> name().toLowerCase(Locale.ROOT) + "_lower_bound" + unit.suffix());
    }

    /** What it is known to exceed where it has no value; otherwise NaN. */
    public double lowerBound(Outcome outcome) {
        return Optional.ofNullable(outcome.result())
                .filter(result -> Double.isNaN(of(outcome).value()))
                .flatMap(result -> LowerBounds.of(this).map(bound -> bound.applyAsDouble(result)))
                .orElse(Double.NaN);
    }

    /** The value with its sigma, or a lower bound such as "> 0.177", or a dash. */
    @Internal
    public String digits(Outcome outcome) {
        return lowerBound(outcome) > 0
                ? "> " + Digits.significant(lowerBound(outcome), 3)
                : Digits.withSigma(of(outcome));
    }

    /** The same with its unit. */
    @Internal
    public String describe(Outcome outcome, DensityUnit density) {
        return lowerBound(outcome) > 0
                ? "> " + Digits.significant(unit.shown(lowerBound(outcome), density), 3) + " " + unit.symbol(density)
                : unit.describe(of(outcome), density);
    }
}
