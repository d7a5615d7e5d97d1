package dragpass.fieldplots;

import dragpass.field.Field;
import dragpass.field.Site;
import dragpass.field.Slice;
import dragpass.field.Sounding;
import dragpass.figure.Axis;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.figure.Shading;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The zonal mean on one day: in latitude and altitude, and along one altitude. */
final class Sections {
    static final Axis LATITUDE = Axis.linear("Latitude", "°");

    /** The Odyssey paper measures the polar warming from here. */
    private static final double USUAL_DEG = 60;

    private Sections() {}

    static Figure section(Subject subject) {
        FieldView view = FieldView.of(subject).onItsDay();
        view.requireLatitude();
        Field field = view.field();
        Shade shade = view.shade();
        List<Sounding> coverage = field.soundingsRound(view.day());
        if (coverage.isEmpty()) {
            throw new InputException(
                    "No pass near " + FieldView.moment(view.day()) + " has a density that the field could use.");
        }
        Range latitudesDeg = FieldView.latitudesDeg(coverage);
        Range seenKm = FieldView.range(coverage, Site::altitudeKm);
        Range altitudesKm = new Range(5 * Math.floor(seenKm.from() / 5) - 5, 5 * Math.ceil(seenKm.to() / 5) + 5);
        Site base = view.site(0);
        Slice slice = view.remembered(
                "section",
                List.of(shade, view.day()),
                () -> Slice.ofZonalMeans(
                        field,
                        shade.measure(),
                        FieldView.steps(latitudesDeg, 33),
                        FieldView.steps(altitudesKm, 24),
                        (latitudeDeg, altitudeKm) ->
                                base.atLatitude(latitudeDeg).atAltitude(altitudeKm),
                        3));
        Set<Sounding> inView = new HashSet<>(view.soundings());
        return view.plot(
                        view.caption(
                                "Zonal-mean " + shade.label().toLowerCase(Locale.ROOT),
                                "Zonal mean, " + FieldView.moment(view.day()) + ". Dots: data"),
                        LATITUDE,
                        Axis.linear("Altitude", "km"),
                        FieldView.shaded(shade, shade.label(), shade.of(slice)),
                        coverage.stream().filter(inView::contains).toList(),
                        each -> each.site().latitudeDeg(),
                        each -> each.site().altitudeKm())
                .withLayers(layers -> Stream.concat(
                                layers.stream(),
                                Stream.of(new Layer.Rule(
                                        "", Ink.DATA, Layer.Stroke.DASHED, Layer.Along.Y, view.altitudeKm())))
                        .toList());
    }

    /** With the difference between two latitudes in words. */
    static Figure cut(Subject subject) {
        FieldView view = FieldView.of(subject).onItsDay();
        view.requireLatitude();
        Shade shade = view.shade();
        List<Sounding> coverage = view.field().soundingsRound(view.day());
        Range latitudesDeg = FieldView.latitudesDeg(coverage.isEmpty() ? view.soundings() : coverage);
        Site base = view.site(0);
        Shading line = shade.of(view.remembered(
                "cut",
                List.of(shade, base, latitudesDeg),
                () -> Slice.ofZonalMeans(
                        view.field(),
                        shade.measure(),
                        FieldView.steps(latitudesDeg, (int) Math.rint(latitudesDeg.length())),
                        Samples.of(view.altitudeKm()),
                        (latitudeDeg, altitudeKm) -> base.atLatitude(latitudeDeg),
                        1)));
        Samples knownDeg = line.x().select(line.shown());
        if (knownDeg.size() == 0) {
            view.nearAltitude();
            throw new InputException("The passes round " + FieldView.moment(view.day()) + " do not constrain the "
                    + shade.labelAt(view.altitudeKm()).toLowerCase(Locale.ROOT) + ".");
        }
        boolean north = knownDeg.last() >= -knownDeg.first();
        double poleDeg = Objects.requireNonNullElse(
                view.display().otherLatitudeDeg(), north ? knownDeg.last() : knownDeg.first());
        double usualDeg = knownDeg.get(knownDeg.nearestIndex(north ? USUAL_DEG : -USUAL_DEG));
        double fromDeg = Objects.requireNonNullElse(
                view.display().latitudeDeg(),
                Math.abs(usualDeg - poleDeg) >= 10 ? usualDeg : north ? knownDeg.first() : knownDeg.last());
        Samples values = line.values().where(node -> line.trust().get(node) >= Shading.LEAST_TRUST);
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Band(
                        "±1σ",
                        Ink.INBOUND,
                        line.x(),
                        Samples.generate(
                                values.size(),
                                k -> values.get(k) - line.sigmas().get(k)),
                        Samples.generate(
                                values.size(),
                                k -> values.get(k) + line.sigmas().get(k))),
                new Layer.Line("Zonal mean", Ink.INBOUND, Layer.Stroke.BOLD, line.x(), values)));
        DoubleStream.of(fromDeg, poleDeg)
                .forEach(latitudeDeg ->
                        layers.add(new Layer.Rule("", Ink.FAINT, Layer.Stroke.DASHED, Layer.Along.X, latitudeDeg)));
        String quantity = shade.labelAt(view.altitudeKm());
        return new Plot(
                view.caption(quantity, contrast(view, poleDeg, fromDeg), FieldView.moment(view.day())),
                LATITUDE.over(latitudesDeg),
                Axis.linear(quantity, shade.unit()).over(withBand(values, line.sigmas())),
                layers);
    }

    /** An axis that fitted the line alone would blow a slope within its error up to the whole plot. */
    private static Range withBand(Samples values, Samples sigmas) {
        double low = Samples.generate(values.size(), k -> values.get(k) - sigmas.get(k))
                .min();
        double high = Samples.generate(values.size(), k -> values.get(k) + sigmas.get(k))
                .max();
        double margin = 0.1 * (high - low);
        return new Range(low - margin, high + margin);
    }

    private static String contrast(FieldView view, double latitudeDeg, double fromDeg) {
        Field field = view.field();
        Field.Measure measure = view.shade().measure();
        for (double each : List.of(latitudeDeg, fromDeg)) {
            Site site = view.site(each);
            if (field.nearness(site)
                            * measure.trust(field.at(measure, site, Double.NaN).sigma())
                    < Shading.LEAST_TRUST) {
                return "The data do not constrain " + latitude(each) + " at this altitude and time";
            }
        }
        if (latitudeDeg == fromDeg) {
            return "Choose two latitudes to compare";
        }
        Estimate difference = field.contrast(measure, view.site(latitudeDeg), fromDeg);
        String doubt =
                Math.abs(difference.value()) < 2 * difference.sigma() ? ", which is within 2σ of no difference" : "";
        if (measure == Field.Measure.TEMPERATURE_K) {
            return latitude(latitudeDeg) + " is "
                    + Digits.withSigma(new Estimate(Math.abs(difference.value()), difference.sigma()))
                    + (difference.value() < 0 ? " K colder than " : " K warmer than ") + latitude(fromDeg) + doubt;
        }
        return latitude(latitudeDeg) + " has " + Digits.withSigma(Shade.DENSITY.shown(difference))
                + " times the density of " + latitude(fromDeg) + doubt;
    }

    static String latitude(double degrees) {
        return Digits.fixed(Math.abs(degrees), degrees == Math.rint(degrees) ? 0 : 1) + (degrees < 0 ? "°S" : "°N");
    }
}
