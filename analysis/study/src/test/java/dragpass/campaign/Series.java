package dragpass.campaign;

import dragpass.mars.Mars;
import dragpass.mars.Place;
import dragpass.numeric.Angles;
import dragpass.numeric.Estimate;
import dragpass.session.CampaignChoices;
import dragpass.session.Session;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.DensityPoint;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Density series with a known answer. */
final class Series {
    static final double PERIOD_H = 4.5;
    private static final Epoch START = Epoch.parse("2016-01-01T01:00:00Z");

    private Series() {}

    static double day(int pass) {
        return pass * PERIOD_H / 24;
    }

    static double longitudeDeg(int pass) {
        return Angles.wrap(-Math.toDegrees(Mars.SPIN_RAD_S) * Epoch.DAY_S * day(pass), 360);
    }

    static DensityPoint point(int pass, double altitudeKm, double longitudeDeg, double densityKgKm3) {
        return new DensityPoint(
                pass,
                START.plusSeconds(Epoch.DAY_S * day(pass)),
                new Place(altitudeKm, 0, longitudeDeg),
                12,
                Estimate.withoutSigma(densityKgKm3),
                Estimate.UNKNOWN,
                true);
    }

    /** Wave 1 of 30% drifts east at 15° a day from 40°; wave 2 of 15% stands at 100°. */
    static List<DensityPoint> waves(int count, double scatter) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(pass -> {
                    double altitudeKm = 150 + 3 * random.nextDouble();
                    double level = 1
                            + 0.3 * Angles.cosDeg(longitudeDeg(pass) - 40 - 15 * day(pass))
                            + 0.15 * Angles.cosDeg(2 * (longitudeDeg(pass) - 100))
                            + scatter * random.nextGaussian();
                    return point(pass, altitudeKm, longitudeDeg(pass), 0.1 * level * Math.exp((150 - altitudeKm) / 8));
                })
                .toList();
    }

    static double dayOf(WaveFit fit) {
        return fit.day() - START.utcDays();
    }

    static Subject subject(List<DensityPoint> points, UnaryOperator<Session> change) {
        return new Subject(
                new Workbook(new Dataset("series", List.of(), points, List.of(), List.of(), List.of())),
                change.apply(Session.of(Path.of("series.csv"))));
    }

    static Campaign campaign(List<DensityPoint> points, UnaryOperator<CampaignChoices> change) {
        return Campaign.of(subject(points, session -> session.withCampaign(change)));
    }
}
