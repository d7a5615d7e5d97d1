package dragpass.ephemeris;

import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.FundamentalNutationArguments;
import org.orekit.frames.Frame;
import org.orekit.models.earth.displacement.TidalDisplacement;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinatesProvider;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The solid tide of the Earth, which moves a station by some 30 cm (IERS Conventions 2010, section 7.1.1). */
final class StationTides {
    private final Frame earth;
    private final FundamentalNutationArguments arguments;
    private final TidalDisplacement tide;

    StationTides(Frame earth, TimeScales scales) {
        this.earth = earth;
        arguments =
                IERSConventions.IERS_2010.getNutationArguments(scales.getUT1(IERSConventions.IERS_2010, true), scales);
        tide = new TidalDisplacement(
                Constants.IERS2010_EARTH_EQUATORIAL_RADIUS,
                Constants.JPL_SSD_SUN_EARTH_PLUS_MOON_MASS_RATIO,
                Constants.JPL_SSD_EARTH_MOON_MASS_RATIO,
                body(ttS -> MeanOrbit.EARTH.at(ttS, 0).negate().toArray()),
                body(ttS -> MeanOrbit.moonM(ttS).toArray()),
                IERSConventions.IERS_2010,
                false);
    }

    private static PVCoordinatesProvider body(DoubleFunction<double[]> geocentricM) {
        return (date, frame) -> new TimeStampedPVCoordinates(
                date,
                Frame.getRoot()
                        .getStaticTransformTo(frame, date)
                        .transformPosition(new Vector3D(geocentricM.apply(OrekitData.ttS(date)))),
                Vector3D.ZERO);
    }

    Vector3D movedM(Vector3D placeM, AbsoluteDate date) {
        return placeM.add(tide.displacement(arguments.evaluateAll(date), earth, placeM));
    }
}
