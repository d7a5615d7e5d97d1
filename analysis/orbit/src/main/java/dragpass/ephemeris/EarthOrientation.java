package dragpass.ephemeris;

import dragpass.api.Internal;
import dragpass.numeric.Range;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.EOPEntry;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.ITRFVersion;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/** Turns places on the Earth onto J2000 axes. */
public interface EarthOrientation {
    /** Steady spin about the J2000 pole, for simulated tracking only. */
    EarthOrientation STEADY = (placeM, originS, afterS) -> {
        double spinRadS = 7.292115e-5;
        Vector3D positionM = new Rotation(
                        Vector3D.PLUS_K,
                        Math.IEEEremainder(4.8902 + spinRadS * originS, 2 * Math.PI) + spinRadS * afterS,
                        RotationConvention.VECTOR_OPERATOR)
                .applyTo(placeM);
        return new double[] {
            positionM.getX(),
            positionM.getY(),
            positionM.getZ(),
            -spinRadS * positionM.getY(),
            spinRadS * positionM.getX(),
            0
        };
    };

    /** Geocentric position and velocity, at a TT given in two parts. */
    double[] state(Vector3D placeM, double originS, double afterS);

    /** The IAU 2006/2000A model, with the IERS C04 series over a span of TT. */
    static EarthOrientation read(Path file, Range spanS) {
        return read(file, spanS, false);
    }

    /** The same, with or without the solid tide. */
    @Internal
    static EarthOrientation read(Path file, Range spanS, boolean tidal) {
        List<C04.Day> days = C04.read(file, spanS);
        TimeScales scales = TimeScales.of(
                OrekitData.leapSeconds(),
                (conventions, known) -> days.stream()
                        .map(day -> new EOPEntry(
                                day.mjd(),
                                day.ut1MinusUtcS(),
                                day.excessDayS(),
                                day.xRad(),
                                day.yRad(),
                                Double.NaN,
                                Double.NaN,
                                0,
                                0,
                                day.dxRad(),
                                day.dyRad(),
                                ITRFVersion.ITRF_2014,
                                AbsoluteDate.createMJDDate(day.mjd(), 0, known.getUTC())))
                        .toList());
        Frame earth = Frames.of(scales, Frame::getRoot).getITRF(IERSConventions.IERS_2010, false);
        StationTides tides = tidal ? new StationTides(earth, scales) : null;
        return (placeM, originS, afterS) -> {
            AbsoluteDate date = scales.getJ2000Epoch().shiftedBy(originS).shiftedBy(afterS);
            var fixedM = new org.hipparchus.geometry.euclidean.threed.Vector3D(placeM.toArray());
            PVCoordinates state = earth.getTransformTo(Frame.getRoot(), date)
                    .transformPVCoordinates(new PVCoordinates(tides == null ? fixedM : tides.movedM(fixedM, date)));
            return DoubleStream.concat(
                            Arrays.stream(state.getPosition().toArray()),
                            Arrays.stream(state.getVelocity().toArray()))
                    .toArray();
        };
    }
}
