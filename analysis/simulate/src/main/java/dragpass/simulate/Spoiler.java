package dragpass.simulate;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.simulate.Recording.Row;
import dragpass.spacecraft.RamAxis;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Puts one fault into the rows of a record. */
record Spoiler(List<Row> rows, RamAxis ram, double noiseMS2, Range air, Dice dice) {
    void add(Fault fault) {
        switch (fault) {
            case GAP -> {
                Range gap = stretch();
                rows.removeIf(row -> row.timeS() > gap.from() && row.timeS() < gap.to());
            }
            case SPIKES -> {
                for (int spike = 0; spike < 6; spike++) {
                    spike(
                            dice.whole(0, Flown.WING_S - 1) + spike % 2 * (rows.size() - Flown.WING_S),
                            noiseMS2 * dice.between(12, 40));
                }
            }
            case CUT_SHORT -> {
                double endS = air.to() * dice.between(0.45, 0.55);
                rows.removeIf(row -> row.timeS() > endS);
            }
            case SATURATION -> saturate();
            case DROPOUT -> change(stretch(), measured -> Vector3D.ZERO);
            case STALE -> {
                Range stretchS = stretch();
                Vector3D held = rows.get(Samples.from(rows, Row::timeS).nearestIndex(stretchS.from() - 1))
                        .accelerationMS2();
                change(stretchS, measured -> held);
            }
            case SPIKE_IN_FIRING ->
                IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).thrusterOnS() > 0)
                        .findFirst()
                        .ifPresent(index -> spike(index, 0.5 * peakMS2() + 50 * noiseMS2));
            case BIAS_STEP -> {
                Vector3D stepMS2 = new Vector3D(1, 1, 1).scalarMultiply(noiseMS2 * dice.between(4, 10) * sign());
                change(new Range(air.to() * dice.between(0.7, 1) * sign(), Double.MAX_VALUE), stepMS2::add);
            }
            case NONE, QUIET_FIRING -> {}
        }
    }

    private void saturate() {
        double limitMS2 = peakMS2() * dice.between(0.55, 0.8);
        change(air, measured -> {
            double[] axes = measured.toArray();
            axes[ram.index()] = new Range(-limitMS2, limitMS2).clamp(axes[ram.index()]);
            return new Vector3D(axes);
        });
    }

    private double peakMS2() {
        return Samples.from(rows, row -> Math.abs(row.accelerationMS2().dotProduct(ram.direction())))
                .max();
    }

    private void spike(int index, double sizeMS2) {
        Row row = rows.get(index);
        rows.set(index, row.reading(row.accelerationMS2().add(sizeMS2 * sign(), new Vector3D(1, 1, 1))));
    }

    private void change(Range stretchS, UnaryOperator<Vector3D> fault) {
        rows.replaceAll(row -> stretchS.contains(row.timeS()) ? row.reading(fault.apply(row.accelerationMS2())) : row);
    }

    private int sign() {
        return 2 * dice.whole(0, 1) - 1;
    }

    private Range stretch() {
        double startS = dice.between(0.5 * air.from(), 0.4 * air.to());
        return new Range(startS, startS + dice.between(8, 25));
    }
}
