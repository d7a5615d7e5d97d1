package dragpass.campaign;

import dragpass.api.Internal;
import dragpass.field.FieldForecaster;
import dragpass.field.Fields;
import dragpass.files.InputException;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reference.ReferenceAtmosphere;
import dragpass.session.CampaignChoices;
import dragpass.session.Corridor;
import dragpass.session.DensityUnit;
import dragpass.study.Outcome;
import dragpass.study.PassFilter;
import dragpass.study.Slow;
import dragpass.study.Subject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results across the passes that are kept. Each is worked out from all of them, when first asked for, and then
 * narrowed to the range in view: so a fit or a forecast does not change with the range.
 */
public final class Campaign {
    private final Subject subject;
    private final CampaignChoices choices;
    private final List<Outcome> kept;
    private final List<Sounding> soundings;
    private final @Nullable Range passes;

    private final Optional<Set<Integer>> listed;

    private Campaign(Subject subject, @Nullable Range passes, Optional<Set<Integer>> listed) {
        this.listed = listed;
        this.subject = subject;
        this.passes = passes;
        choices = subject.session().campaign();
        kept = subject.study().kept();
        soundings = remembered(
                "soundings",
                List.of(),
                () -> kept.stream()
                        .map(outcome -> Sounding.of(outcome, choices.scaleHeightKm()))
                        .sorted(Comparator.comparingDouble(Sounding::day))
                        .toList());
    }

    /** Over the range of passes that the session has in view. */
    public static Campaign of(Subject subject) {
        return new Campaign(subject, subject.session().views().campaign().passes(), Optional.empty());
    }

    /** What the plots draw: also without the passes that the list's filter leaves out. Forecasts and advice ignore the filter. */
    @Internal
    public static Campaign plotted(Subject subject) {
        return new Campaign(subject, subject.session().views().campaign().passes(), PassFilter.limiting(subject));
    }

    public static Campaign whole(Subject subject) {
        return new Campaign(subject, null, Optional.empty());
    }

    /** The session's reference atmosphere, if it names one. */
    public static Optional<ReferenceAtmosphere> reference(Subject subject) {
        CampaignChoices.Reference chosen = subject.session().campaign().reference();
        return Optional.ofNullable(chosen.file())
                .map(file -> subject.memo()
                        .get("reference atmosphere", chosen, () -> ReferenceAtmosphere.read(file, chosen.offsetKm())));
    }

    /** A pass's periapsis density at another altitude; NaN if that is more than three scale heights away. */
    public static double densityKgKm3At(Outcome outcome, double altitudeKm, CampaignChoices choices) {
        Sounding sounding = Sounding.of(outcome, choices.scaleHeightKm());
        return sounding.densityKgKm3() * sounding.carry(altitudeKm);
    }

    /** What a pass's density is carried with: its own scale height if that is well measured, and otherwise the assumed one. */
    @Internal
    public static double scaleHeightKmOf(Outcome outcome, CampaignChoices choices) {
        return Sounding.of(outcome, choices.scaleHeightKm()).scaleHeightKm();
    }

    /** In order of time. */
    public List<Outcome> outcomes() {
        return inView().mapToObj(i -> soundings.get(i).outcome()).toList();
    }

    /** A fit, or its refusal, for each UTC day that holds a pass in view. */
    public List<WaveFit> waves() {
        return daysInView(dailyWaves());
    }

    /** The vortex boundary, or why there is none, for each UTC day that holds a pass in view. */
    @Internal
    public List<VortexDay> vortex() {
        return daysInView(remembered("vortex", List.of(), () -> VortexDay.daily(soundings)));
    }

    private <T> List<T> daysInView(SortedMap<Long, T> daily) {
        return inView().mapToObj(i -> (long) Math.floor(soundings.get(i).day()))
                .distinct()
                .flatMap(date -> Stream.ofNullable(daily.get(date)))
                .toList();
    }

    /** The fit, or its refusal, for the day of a pass. */
    public Optional<WaveFit> wavesAt(Outcome outcome) {
        return Optional.ofNullable(
                dailyWaves().get((long) Math.floor(outcome.point().epoch().utcDays())));
    }

    /** For each wave that any day has fitted. */
    public List<Drift> drifts() {
        List<WaveFit> fits = waves();
        return IntStream.rangeClosed(
                        1,
                        fits.stream().mapToInt(fit -> fit.waves().size()).max().orElse(0))
                .mapToObj(wave -> Drift.of(fits, wave))
                .toList();
    }

    /** For each pass in view that directly follows another in view. The field's are NaN: see {@link #predictionsWithField}. */
    public List<Prediction> predictions() {
        return remembered("predictions", predictionChoices(), () -> forecaster().hindcasts()).stream()
                .filter(each ->
                        shows(each.outcome().pass()) && inRange(each.outcome().pass() - 1))
                .toList();
    }

    /** With the field's too, which takes seconds. */
    public List<Prediction> predictionsWithField() {
        Slow<FieldForecaster> field = Fields.forecaster(subject);
        return predictions().stream()
                .map(each -> new Prediction(
                        each.outcome(),
                        each.persistenceKgKm3(),
                        each.wavesKgKm3(),
                        each.referenceKgKm3(),
                        field.ifCurrent()
                                .map(made -> made.expectedKgKm3(each.outcome().pass()))
                                .orElse(Double.NaN)))
                .toList();
    }

    /** For each of {@link #outcomes}, the reference atmosphere's multiplier; NaN without one. */
    public Samples multipliers() {
        return allMultipliers().select(inView().toArray());
    }

    /**
     * The pass after the last in view.
     *
     * @throws InputException if no pass is in view
     */
    public Forecast forecast() {
        return forecaster()
                .after(
                        last(),
                        Ellipse.at(soundings, last(), choices.outlook().periodH())
                                .periodS());
    }

    /**
     * The corridor of the pass after the last in view: the chosen one, or else the one that the campaign declares.
     *
     * @throws InputException if there is neither
     */
    public Corridor corridor() {
        return nextCorridor().orElseThrow(() -> new InputException("No corridor is set for the next pass."));
    }

    /** As {@link #corridor}, but empty if none is set. */
    public Optional<Corridor> nextCorridor() {
        return adviser().corridorAfter(last());
    }

    /** For each of {@link #outcomes}, the corridor that was in force. */
    @Internal
    public List<Optional<Corridor>> corridors() {
        return inView().mapToObj(adviser()::corridorOf).toList();
    }

    /** For each of {@link #outcomes}, what a corridor limits. */
    public List<Estimate> levels(Corridor.Measure measure) {
        Adviser adviser = adviser();
        return inView().mapToObj(i -> adviser.level(i, measure)).toList();
    }

    /** For the passes in view that have no level, what each is known to have exceeded; otherwise NaN. */
    @Internal
    public Samples floors(Corridor.Measure measure) {
        Adviser adviser = adviser();
        return Samples.of(inView().mapToDouble(i -> adviser.floor(i, measure)).toArray());
    }

    /**
     * The advice after the last pass in view, from it and earlier ones alone.
     *
     * @throws InputException if no corridor is set or the passes cannot support any, with the reason
     */
    public Advice advice() {
        Outlook outlook = outlook();
        return outlook.advice()
                .orElseThrow(() -> new InputException(outlook.reasons().get(0)));
    }

    /**
     * The pass after the last in view, in the measure of its corridor; without one, its density.
     *
     * @throws InputException if the passes cannot support a forecast, with the reason
     */
    public Expectation expectation() {
        return outlook().expectation();
    }

    /** The expectation, with the advice if a corridor is set. */
    @Internal
    public Outlook outlook() {
        return outlook(DensityUnit.KG_KM3);
    }

    /** The same, with the densities in its sentences in this unit. */
    @Internal
    public Outlook outlook(DensityUnit unit) {
        return adviser().after(last(), unit);
    }

    private Adviser adviser() {
        return new Adviser(
                soundings,
                choices,
                subject.workbook().dataset().extras().phases(),
                subject.workbook().latestPass());
    }

    private SortedMap<Long, WaveFit> dailyWaves() {
        return remembered("waves", choices.waves(), () -> new WaveFitter(soundings, choices.waves()).daily());
    }

    private Forecaster forecaster() {
        return remembered(
                "forecaster",
                predictionChoices(),
                () -> new Forecaster(soundings, reference(subject), allMultipliers(), choices));
    }

    private Object predictionChoices() {
        return choices.withCorridor(null);
    }

    private Samples allMultipliers() {
        return remembered(
                "multipliers",
                choices.reference(),
                () -> reference(subject)
                        .map(atmosphere -> Samples.from(soundings, each -> atmosphere.multiplier(each.outcome())))
                        .orElseGet(() -> Samples.constant(soundings.size(), Double.NaN)));
    }

    private <T> T remembered(String slot, Object key, Supplier<T> work) {
        return subject.memo().get("campaign " + slot, List.of(key, choices.scaleHeightKm(), kept), work);
    }

    private boolean shows(int pass) {
        return inRange(pass) && listed.map(some -> some.contains(pass)).orElse(true);
    }

    private boolean inRange(int pass) {
        return passes == null || passes.contains(pass);
    }

    private IntStream inView() {
        return IntStream.range(0, soundings.size())
                .filter(i -> shows(soundings.get(i).pass()));
    }

    private int last() {
        return IntStream.range(0, soundings.size())
                .filter(i -> inRange(soundings.get(i).pass()))
                .max()
                .orElseThrow(
                        () -> new InputException("There are no passes in this range, or all of them are rejected."));
    }
}
