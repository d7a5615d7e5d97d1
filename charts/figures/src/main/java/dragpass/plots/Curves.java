package dragpass.plots;

import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.numeric.Samples;
import dragpass.telemetry.Gaps;
import dragpass.telemetry.Pass;
import java.util.Arrays;

/** Makes layers from the series of one pass. It puts a NaN wherever rows are missing, so that no line crosses a gap. */
public final class Curves {
    private static final int BREAK = -1;

    private final int[] rows;
    private final Samples timeS;
    private final Origin origin;

    public Curves(Pass pass) {
        this(pass, pass.timeS());
    }

    /** For series that cover only some consecutive samples of the pass. */
    public Curves(Pass pass, Samples sampleTimeS) {
        int[] withBreaks = new int[2 * sampleTimeS.size()];
        int count = 0;
        for (int i = 0; i < sampleTimeS.size(); i++) {
            if (Gaps.before(sampleTimeS, pass.intervalS(), i)) {
                withBreaks[count++] = BREAK;
            }
            withBreaks[count++] = i;
        }
        rows = Arrays.copyOf(withBreaks, count);
        timeS = Samples.generate(
                rows.length,
                k -> rows[k] == BREAK ? sampleTimeS.get(rows[k - 1]) + pass.intervalS() : sampleTimeS.get(rows[k]));
        origin = Origin.along(pass.number(), timeS);
    }

    /** A line against time. */
    public Layer line(String label, Ink ink, Layer.Stroke stroke, Samples y) {
        return new Layer.Line(label, ink, stroke, timeS, broken(y), origin);
    }

    public Layer line(String label, Ink ink, Layer.Stroke stroke, Samples x, Samples y) {
        return new Layer.Line(label, ink, stroke, broken(x), broken(y), origin);
    }

    /** A line against time that the cursor passes over, such as a model. */
    public Layer guide(String label, Ink ink, Layer.Stroke stroke, Samples y) {
        return new Layer.Line(label, ink, stroke, timeS, broken(y));
    }

    public Layer guide(String label, Ink ink, Layer.Stroke stroke, Samples x, Samples y) {
        return new Layer.Line(label, ink, stroke, broken(x), broken(y));
    }

    Layer dots(String label, Ink ink, Samples y) {
        return new Layer.Points(label, ink, Layer.Symbol.DOT, timeS, broken(y), null, origin);
    }

    Layer band(String label, Ink ink, Samples centre, Samples halfWidth) {
        return new Layer.Band(
                label,
                ink,
                timeS,
                broken(Samples.generate(centre.size(), i -> centre.get(i) - halfWidth.get(i))),
                broken(Samples.generate(centre.size(), i -> centre.get(i) + halfWidth.get(i))));
    }

    private Samples broken(Samples values) {
        return rows.length == values.size()
                ? values
                : Samples.generate(rows.length, k -> rows[k] == BREAK ? Double.NaN : values.get(rows[k]));
    }
}
