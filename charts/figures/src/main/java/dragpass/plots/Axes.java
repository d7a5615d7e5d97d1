package dragpass.plots;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.Reduction;
import dragpass.study.ResultUnit;
import dragpass.telemetry.Leg;
import java.util.List;

/** The axes, colours and captions that the figures of a pass have in common. */
public final class Axes {
    public static final Axis TIME = Axis.linear("Time from periapsis", "s");
    public static final Axis DENSITY = Axis.linear("Density", ResultUnit.KG_KM3.symbol());
    public static final Axis LOG_DENSITY = Axis.log("Density", ResultUnit.KG_KM3.symbol());
    public static final Axis ALTITUDE = Axis.linear("Altitude", "km");

    private Axes() {}

    /** The whole record, so that every plot of a pass has the same time axis whatever it shows. */
    static Axis time(Reduction reduction) {
        Samples timeS = reduction.track().timeS();
        double marginS = 0.01 * (timeS.last() - timeS.first());
        return TIME.over(new Range(timeS.first() - marginS, timeS.last() + marginS));
    }

    public static Ink ink(Leg leg) {
        return leg == Leg.INBOUND ? Ink.INBOUND : Ink.OUTBOUND;
    }

    public static String name(Leg leg) {
        return leg == Leg.INBOUND ? "Inbound" : "Outbound";
    }

    public static Caption caption(Reduction reduction, String what, List<String> notes) {
        return new Caption(
                reduction.pass().name() + ": " + what, notes, reduction.pass().simulated());
    }
}
