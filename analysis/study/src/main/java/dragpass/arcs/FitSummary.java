package dragpass.arcs;

import dragpass.api.Internal;
import dragpass.arcfile.Unknown;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.orbit.Joint;
import dragpass.orbit.Measure;
import dragpass.orbit.SeasonalTerms;
import dragpass.orbit.Solution;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** A row of Lemoine's Table 4: how well the converged arcs of one series fit, and how their radiation scales scatter. */
@Internal
public record FitSummary(String series, List<Solution> arcs) {
    public FitSummary {
        arcs = arcs.stream().filter(Solution::converged).toList();
    }

    public static List<FitSummary> beforeAndAfter(List<Solution> alone, Joint joint) {
        return List.of(new FitSummary("alone", alone), new FitSummary("joint", joint.arcs()));
    }

    public Samples rms(Measure measure) {
        return Samples.from(arcs, arc -> arc.rms(measure));
    }

    /** Of the arcs that estimated one. */
    public Samples radiationScales() {
        return Samples.from(
                SeasonalTerms.arcsWith(Unknown.RADIATION_SCALE, arcs),
                arc -> arc.estimate(Unknown.RADIATION_SCALE.code()).value());
    }

    /** Their standard deviation; NaN for fewer than two. */
    public double radiationScatter() {
        return radiationScales().size() < 2
                ? Double.NaN
                : new StandardDeviation().evaluate(radiationScales().toArray());
    }

    public String describe() {
        Measure measure = arcs.isEmpty() ? Measure.DOPPLER : arcs.get(0).measure();
        return Words.count(arcs.size(), "arc", "arcs")
                + (arcs.isEmpty()
                        ? ""
                        : ", mean RMS " + Digits.significant(rms(measure).mean(), 3) + " " + measure.unit())
                + (Double.isNaN(radiationScatter())
                        ? ""
                        : ", radiation scale " + Digits.fixed(radiationScales().mean(), 3) + " with a scatter of "
                                + Digits.fixed(radiationScatter(), 3));
    }
}
