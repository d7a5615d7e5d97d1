package dragpass.field;

import dragpass.api.Internal;
import dragpass.files.Progress;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.session.FieldChoices;
import dragpass.table.Column;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The large-scale atmosphere that a set of soundings implies, with its uncertainty. Any thread may use it. */
@Internal
public final class Field {
    /** What can be read off the field. */
    public enum Measure {
        /** The natural logarithm of density in kg/km³, or of whatever else was sounded. */
        LN_VALUE(0.12, 0.35),
        /** That less its mean round the circle of latitude. */
        DEPARTURE(0.08, 0.25),
        TEMPERATURE_K(6, 25);

        private final double sure;
        private final double unknown;

        Measure(double sure, double unknown) {
            this.sure = sure;
            this.unknown = unknown;
        }

        /** 1 for a small sigma, falling to 0 at the sigma from which the data are not said to constrain it. */
        public double trust(double sigma) {
            return sigma < unknown ? Math.min(1, (unknown - sigma) / (unknown - sure)) : 0;
        }
    }

    /** Values with their sigmas, one for each longitude that was asked for. */
    public record Ring(Samples values, Samples sigmas) {
        public Estimate get(int index) {
            return new Estimate(values.get(index), sigmas.get(index));
        }
    }

    /** In place of longitudes. */
    public static final Samples ZONAL_MEAN = Samples.of(Double.NaN);

    /** Any further windows are solved when they are first read, and dropped if memory runs short. */
    private static final int SOLVED_AT_ONCE = 32;

    private static final int FEWEST_TO_LEARN = 8;

    public static final String SPARSE = "From so few passes, the field's sigmas are assumed rather than measured";

    private final List<Sounding> soundings;
    private final Covariance covariance;
    private final Subsets subsets;
    private final Coverage coverage;
    private final double molecularMassDa;
    private final List<String> notes;
    private final Map<Integer, SoftReference<Posterior>> solved = new ConcurrentHashMap<>();

    /**
     * Learns the scales and fits.
     *
     * @param soundings at least one, in order of time
     */
    Field(
            List<Sounding> soundings,
            Baseline baseline,
            FieldChoices choices,
            double molecularMassDa,
            List<String> notes,
            Progress progress) {
        this.soundings = List.copyOf(soundings);
        this.molecularMassDa = molecularMassDa;
        this.notes = Stream.concat(notes.stream(), Stream.of(SPARSE + ".").filter(note -> isSparse()))
                .toList();
        subsets = new Subsets(this.soundings);
        Covariance.Shape shape = Covariance.Shape.of(soundings, baseline);
        covariance = new Learning(shape, subsets.samples(shape.profiles()), choices).learn(progress);
        coverage = new Coverage(this.soundings, covariance);
        int count = Math.min(SOLVED_AT_ONCE, subsets.windows());
        IntStream.range(0, count).parallel().forEach(index -> {
            progress.step("Fitting the field", solved.size(), count);
            window(index);
        });
    }

    /** In order of time. */
    public List<Sounding> soundings() {
        return soundings;
    }

    /** What was left out or assumed, a sentence each. */
    public List<String> notes() {
        return notes;
    }

    /** As learned or set; NaN for one that these data have no use for. */
    public double scale(Scale scale) {
        return covariance.shape.uses(scale) ? covariance.get(scale) : Double.NaN;
    }

    public boolean hasLatitude() {
        return !Double.isNaN(soundings.get(0).site().latitudeDeg());
    }

    public boolean hasLongitude() {
        return covariance.shape.longitude();
    }

    public boolean hasLocalTime() {
        return covariance.shape.localTime();
    }

    /** Only profiles tell altitude from time well enough for it. */
    public boolean hasTemperature() {
        return covariance.shape.profiles();
    }

    /** From the first sounding to the last, in UTC days from 1970-01-01. */
    public Range days() {
        return coverage.days();
    }

    /** The soundings that are close enough in time to speak for a day. */
    public List<Sounding> soundingsRound(double day) {
        return coverage.round(day);
    }

    /** A site at the local time that the passes had round that day. */
    public Site site(double day, double altitudeKm, double latitudeDeg) {
        return new Site(
                day,
                covariance.shape.baseline().steepness() == 0 ? Soundings.RIPPLE_ALTITUDE_KM : altitudeKm,
                latitudeDeg,
                coverage.localTimeH(day));
    }

    /** 1 among the soundings, falling to 0 where none is near. With {@link Measure#trust} it says what is constrained. */
    public double nearness(Site site) {
        return coverage.nearness(site);
    }

    /** What is left of {@link #nearness} at each of some longitudes, as a share. */
    public Samples sides(Site site, Samples longitudesDeg) {
        return coverage.sides(site, longitudesDeg);
    }

    /** Whether there are too few passes to learn how much they differ, so that the sigmas rest on what is usual. */
    public boolean isSparse() {
        return soundings.stream()
                        .mapToInt(Sounding::pass)
                        .distinct()
                        .limit(FEWEST_TO_LEARN)
                        .count()
                < FEWEST_TO_LEARN;
    }

    /** Whether a sounding is close enough in altitude to speak for another. */
    public static boolean isNearInAltitude(Sounding sounding, double altitudeKm) {
        return Math.abs(sounding.site().altitudeKm() - altitudeKm) < Coverage.reachKm(altitudeKm);
    }

    /** Why the field says nothing of a site; empty if it does. */
    public Optional<String> objection(Site site) {
        return coverage.objection(site);
    }

    public Estimate at(Measure measure, Site site, double longitudeDeg) {
        return ring(measure, site, Samples.of(longitudeDeg)).get(0);
    }

    /** At several longitudes, which costs little more than at one. A longitude of NaN gives the zonal mean. */
    public Ring ring(Measure measure, Site site, Samples longitudesDeg) {
        int count = longitudesDeg.size();
        double[] both = blend(site.day(), window -> read(window, measure, site, longitudesDeg, true));
        return new Ring(Samples.generate(count, k -> both[k]), Samples.generate(count, k -> both[count + k]));
    }

    /** As {@link #ring} without the sigmas, which are most of its cost. */
    public Samples values(Measure measure, Site site, Samples longitudesDeg) {
        return Samples.of(blend(site.day(), window -> read(window, measure, site, longitudesDeg, false)));
    }

    /** The RMS of ln density by which one more measurement would differ from the true field. */
    public double scatter(Site site) {
        return blend(site.day(), window -> new double[] {window.scatter(site)})[0];
    }

    /** The zonal mean at a site less that at another latitude. Its sigma allows for the errors that the two share. */
    public Estimate contrast(Measure measure, Site site, double otherLatitudeDeg) {
        double[] both = blend(site.day(), window -> {
            Reading one = new Reading(window, measure, site);
            Reading other = new Reading(window, measure, site.atLatitude(otherLatitudeDeg));
            return new double[] {
                one.value(one.zonalMean) - other.value(other.zonalMean),
                one.response(one.zonalMean).sigmaOfDifference(other.response(other.zonalMean))
            };
        });
        return measure != Measure.TEMPERATURE_K || hasTemperature() ? new Estimate(both[0], both[1]) : Estimate.UNKNOWN;
    }

    /** One measure over a circle of latitude, in one window. */
    private final class Reading {
        private final Posterior.Column column;
        private final double[] zonalMean;
        private final ToDoubleFunction<double[]> value;
        private final Function<double[], Posterior.Sum> response;

        Reading(Posterior window, Measure measure, Site site) {
            column = window.new Column(hasLatitude() ? site : site.atLatitude(Double.NaN));
            zonalMean = column.node.harmonics(Double.NaN);
            if (measure == Measure.TEMPERATURE_K) {
                Hydrostatic air = new Hydrostatic(column, molecularMassDa);
                value = air::kelvin;
                response = air::response;
            } else {
                Posterior.Sum level = column.at(site.altitudeKm());
                double removed = measure == Measure.DEPARTURE ? level.mean(zonalMean) : 0;
                value = harmonics -> level.mean(harmonics) - removed;
                response = harmonics -> level;
            }
        }

        double value(double[] harmonics) {
            return value.applyAsDouble(harmonics);
        }

        Posterior.Sum response(double[] harmonics) {
            return response.apply(harmonics);
        }
    }

    /** The values, followed by their sigmas if those are wanted. */
    private double[] read(Posterior window, Measure measure, Site site, Samples longitudesDeg, boolean withSigmas) {
        int count = longitudesDeg.size();
        if (measure == Measure.TEMPERATURE_K && !hasTemperature()) {
            return Samples.constant(withSigmas ? 2 * count : count, Double.NaN).toArray();
        }
        Reading reading = new Reading(window, measure, site);
        double[][] harmonics = new double[count][];
        Arrays.setAll(harmonics, k -> reading.column.node.harmonics(longitudesDeg.get(k)));
        DoubleStream values = Arrays.stream(harmonics).mapToDouble(reading::value);
        if (!withSigmas) {
            return values.toArray();
        }
        double[] sigmas = reading.response(count == 1 ? harmonics[0] : reading.zonalMean)
                .sigmas(harmonics, measure != Measure.DEPARTURE);
        return DoubleStream.concat(values, Arrays.stream(sigmas)).toArray();
    }

    /** Neighbouring windows share most of their errors, so their sigmas are blended as their values are. */
    private double[] blend(double day, Function<Posterior, double[]> read) {
        int index = 0;
        while (index + 1 < subsets.windows()
                && day > subsets.handover(index + 1).from()) {
            index++;
        }
        double[] later = read.apply(window(index));
        if (index > 0 && day < subsets.handover(index).to()) {
            Range handover = subsets.handover(index);
            double share = (day - handover.from()) / handover.length();
            double[] earlier = read.apply(window(index - 1));
            Arrays.setAll(later, k -> share * later[k] + (1 - share) * earlier[k]);
        }
        return later;
    }

    private Posterior window(int index) {
        SoftReference<Posterior> kept = solved.get(index);
        Posterior window = kept == null ? null : kept.get();
        if (window == null) {
            window = new Posterior(covariance, subsets.window(index));
            solved.put(index, new SoftReference<>(window));
        }
        return window;
    }
}
