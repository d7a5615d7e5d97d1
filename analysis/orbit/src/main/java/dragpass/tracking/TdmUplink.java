package dragpass.tracking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The frequencies that the participants of a tracking data message sent. */
final class TdmUplink {
    private TdmUplink() {}

    /** A rate lasts until the next one, through any new frequency of its segment. A segment of rates alone serves all the others. */
    static void read(List<Tdm> segments, Tracking tracking) {
        Map<String, NavigableMap<Double, Double>> lentHzS = new HashMap<>();
        for (Tdm segment : segments) {
            segment.participants().forEach((number, name) -> {
                if (segment.sentHz(number).isEmpty()) {
                    lentHzS.computeIfAbsent(name, first -> new TreeMap<>()).putAll(segment.ratesHzS(number));
                }
            });
        }
        Map<String, NavigableMap<Double, Step>> steps = new HashMap<>();
        for (Tdm segment : segments) {
            segment.participants().forEach((number, name) -> {
                NavigableMap<Double, Double> ratesHzS = new TreeMap<>(lentHzS.getOrDefault(name, new TreeMap<>()));
                ratesHzS.putAll(segment.ratesHzS(number));
                NavigableMap<Double, Step> own = steps.computeIfAbsent(name, first -> new TreeMap<>());
                ratesHzS.forEach((ttS, rateHzS) -> own.putIfAbsent(ttS, new Step(Double.NaN, rateHzS)));
                segment.sentHz(number).forEach((ttS, frequencyHz) -> {
                    Map.Entry<Double, Double> rate = ratesHzS.floorEntry(ttS);
                    own.put(ttS, new Step(frequencyHz, rate == null ? 0 : rate.getValue()));
                });
            });
        }
        steps.forEach((name, own) -> {
            Ramps ramps = tracking.rampsOf(name);
            own.forEach((ttS, step) -> ramps.add(
                    ttS,
                    Double.POSITIVE_INFINITY,
                    Double.isNaN(step.frequencyHz()) ? ramps.frequencyHz(ttS) : step.frequencyHz(),
                    step.rateHzS()));
        });
    }

    /** The frequency is NaN where only the rate changes. */
    private record Step(double frequencyHz, double rateHzS) {}
}
