package dragpass.trends;

import dragpass.campaign.Campaign;
import dragpass.campaign.Expectation;
import dragpass.campaign.Outlook;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.files.InputException;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.session.Corridor;
import dragpass.session.DensityUnit;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The passes against the corridor (MAVEN paper, Fig. 11). */
final class CorridorPlots {
    private enum Standing {
        INSIDE("Inside", Ink.INBOUND),
        OUTSIDE("Outside", Ink.OUTBOUND),
        UNKNOWN("Not known", Ink.FAINT),
        NO_CORRIDOR("No corridor", Ink.DATA);

        private final String label;
        private final Ink ink;

        Standing(String label, Ink ink) {
            this.label = label;
            this.ink = ink;
        }
    }

    private CorridorPlots() {}

    static Figure levels(Subject subject) {
        Campaign campaign = Campaign.plotted(subject);
        Scatter scatter = Scatter.byPass(subject, campaign.outcomes());
        Optional<Corridor> next = campaign.nextCorridor();
        Corridor.Measure measure = next.map(Corridor::measure).orElse(Corridor.Measure.DENSITY);
        List<Estimate> levels = campaign.levels(measure);
        Samples y = Samples.from(levels, Estimate::value);
        Samples floors = campaign.floors(measure);
        Samples both = Samples.generate(y.size(), i -> floors.get(i) > 0 ? floors.get(i) : y.get(i));
        Quantity quantity = measure == Corridor.Measure.DENSITY ? Quantity.DENSITY : Quantity.HEAT_FLUX;
        if (!(both.max() > 0)) {
            throw new InputException("These passes have no value of “" + quantity.label() + "”.");
        }
        List<Optional<Range>> limits = Stream.concat(campaign.corridors().stream(), Stream.of(next))
                .map(corridor ->
                        corridor.filter(each -> each.measure() == measure).map(Corridor::limits))
                .toList();
        List<Standing> standings = standings(campaign);
        List<Layer> layers = new ArrayList<>(corridor(scatter.x(), limits));
        layers.addAll(byStanding(scatter, standings, levels));
        layers.addAll(scatter.lowerBounds(floors));
        layers.addAll(scatter.selection(both));
        List<String> notes = new ArrayList<>();
        int inside = Collections.frequency(standings, Standing.INSIDE);
        int judged = inside + Collections.frequency(standings, Standing.OUTSIDE);
        if (judged > 0) {
            notes.add(
                    String.format(Locale.ROOT, "%,d of ", inside) + Words.count(judged, "pass", "passes") + " inside");
        }
        List<Range> shown = new ArrayList<>(List.of(
                new Range(both.where(i -> both.get(i) > 0).min(), both.max())));
        limits.forEach(each -> each.ifPresent(shown::add));
        try {
            Outlook outlook = campaign.outlook();
            layers.addAll(forecast(outlook.expectation()));
            notes.addAll(words(outlook, subject.session().views().densityUnit()));
            shown.add(outlook.expectation().likely());
        } catch (InputException noForecast) {
            notes.add(String.valueOf(noForecast.getMessage()));
        }
        // The corridor stays in view however far off the passes are, with room above for the words.
        Range frame = new Range(
                Samples.from(shown, Range::from).min(),
                Samples.from(shown, Range::to).max());
        double margin = Math.max(1.01, Math.pow(frame.to() / frame.from(), 0.05));
        return scatter.plot(
                "Corridor",
                notes,
                Scatter.axis(quantity, true)
                        .over(new Range(frame.from() / margin, frame.to() * Math.pow(margin, 2 + 2 * notes.size()))),
                layers);
    }

    /**
     * A stripe if one corridor holds throughout, and otherwise a band that steps between the passes.
     *
     * @param limits of each pass, and then of the next
     */
    private static List<Layer> corridor(Samples passes, List<Optional<Range>> limits) {
        if (limits.stream().distinct().count() == 1) {
            return limits
                    .get(0)
                    .<Layer>map(range -> new Layer.Span("Corridor", Ink.SMOOTH, Layer.Along.Y, range, null))
                    .stream()
                    .toList();
        }
        int corners = 2 * limits.size();
        return List.of(new Layer.Band(
                "Corridor",
                Ink.SMOOTH,
                Samples.generate(
                        corners, k -> (k / 2 < passes.size() ? passes.get(k / 2) : passes.last() + 1) + k % 2 - 0.5),
                Samples.generate(
                        corners, k -> limits.get(k / 2).map(Range::from).orElse(Double.NaN)),
                Samples.generate(corners, k -> limits.get(k / 2).map(Range::to).orElse(Double.NaN))));
    }

    private static List<Layer> forecast(Expectation next) {
        int pass = next.afterPass() + 1;
        return List.of(
                new Layer.Line(
                        "Next pass, 95%",
                        Ink.MODEL,
                        Layer.Stroke.BOLD,
                        Samples.of(pass, pass),
                        Samples.of(next.likely().from(), next.likely().to())),
                new Layer.Points("", Ink.MODEL, Layer.Symbol.CROSS, Samples.of(pass), Samples.of(next.expected())));
    }

    private static List<String> words(Outlook outlook, DensityUnit unit) {
        Expectation next = outlook.expectation();
        String verdict = outlook.verdict();
        List<String> lines = new ArrayList<>(
                outlook.advice().isPresent()
                        ? List.of("Advice after " + Pass.name(next.afterPass()) + ": "
                                + verdict.substring(0, 1).toLowerCase(Locale.ROOT) + verdict.substring(1))
                        : List.of(
                                verdict, "Forecast after " + Pass.name(next.afterPass()) + ": " + next.describe(unit)));
        lines.addAll(next.warnings());
        return lines;
    }

    static Figure altitudes(Subject subject) {
        Campaign campaign = Campaign.plotted(subject);
        Scatter scatter = Scatter.byPass(subject, campaign.outcomes());
        List<Estimate> altitudes = scatter.values(Quantity.ALTITUDE);
        List<Layer> layers = new ArrayList<>(byStanding(scatter, standings(campaign), altitudes));
        layers.addAll(scatter.selection(Samples.from(altitudes, Estimate::value)));
        return scatter.plot(
                "Altitude, inside and outside the corridor", List.of(), Scatter.axis(Quantity.ALTITUDE, false), layers);
    }

    /** Each pass is judged by the corridor of its own day, in that corridor's measure. */
    private static List<Standing> standings(Campaign campaign) {
        Map<Corridor.Measure, List<Estimate>> levels = new EnumMap<>(Corridor.Measure.class);
        Map<Corridor.Measure, Samples> floors = new EnumMap<>(Corridor.Measure.class);
        List<Standing> standings = new ArrayList<>();
        for (Optional<Corridor> corridor : campaign.corridors()) {
            standings.add(corridor.map(each -> {
                        double level = levels.computeIfAbsent(each.measure(), campaign::levels)
                                .get(standings.size())
                                .value();
                        double floor = floors.computeIfAbsent(each.measure(), campaign::floors)
                                .get(standings.size());
                        return floor > each.limits().to()
                                ? Standing.OUTSIDE
                                : Double.isNaN(level)
                                        ? Standing.UNKNOWN
                                        : each.limits().contains(level) ? Standing.INSIDE : Standing.OUTSIDE;
                    })
                    .orElse(Standing.NO_CORRIDOR));
        }
        return standings;
    }

    private static List<Layer> byStanding(Scatter scatter, List<Standing> standings, List<Estimate> shown) {
        return Arrays.stream(Standing.values())
                .filter(standings::contains)
                .map(standing -> scatter.points(
                        standing.label,
                        standing.ink,
                        IntStream.range(0, shown.size())
                                .mapToObj(i -> standings.get(i) == standing ? shown.get(i) : Estimate.UNKNOWN)
                                .toList(),
                        true))
                .toList();
    }
}
