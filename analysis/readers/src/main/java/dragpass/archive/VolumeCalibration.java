package dragpass.archive;

import dragpass.api.Internal;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a volume's CALIB folder says of its spacecraft. A number that it does not give is NaN.
 *
 * @param coefficients the table along a ram axis, if there is one that can be read
 */
@Internal
public record VolumeCalibration(Function<RamAxis, Optional<Aerodynamics>> coefficients, double areaM2, double massKg) {

    public static final VolumeCalibration NONE =
            new VolumeCalibration(axis -> Optional.empty(), Double.NaN, Double.NaN);
}
