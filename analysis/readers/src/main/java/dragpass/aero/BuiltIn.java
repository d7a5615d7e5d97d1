package dragpass.aero;

import dragpass.api.Internal;
import dragpass.files.Progress;
import dragpass.numeric.Digits;
import dragpass.shape.Part;
import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft.Method;
import dragpass.table.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Approximate tables for the spacecraft that have flown through Mars's air. A few boxes and plates give the change with
 * direction, the published coefficient gives the level, and {@link Bridge} the fall with density. docs/aerodynamics.md
 * gives the source of every number.
 */
public enum BuiltIn {
    ODYSSEY("Odyssey", RamAxis.PLUS_Y, 2.1, 11),
    MGS("MGS", RamAxis.PLUS_Z, 2.13, 11),
    MRO("MRO", RamAxis.PLUS_Y, Double.NaN, 12),
    MAVEN("MAVEN", RamAxis.MINUS_Z, 2.15, 11);

    private static final Map<List<Object>, AeroTable> TABLES = new ConcurrentHashMap<>();

    private final String label;
    private final RamAxis ramAxis;
    private final double publishedCoefficient;
    private final double sigmaPercent;

    BuiltIn(String label, RamAxis ramAxis, double publishedCoefficient, double sigmaPercent) {
        this.label = label;
        this.ramAxis = ramAxis;
        this.publishedCoefficient = publishedCoefficient;
        this.sigmaPercent = sigmaPercent;
    }

    public static Optional<BuiltIn> named(String name) {
        return Arrays.stream(values())
                .filter(craft -> Names.key(craft.label).equals(Names.key(name)))
                .findFirst();
    }

    public String label() {
        return label;
    }

    /** The axis that its published coefficient belongs to. */
    public RamAxis ramAxis() {
        return ramAxis;
    }

    /** A clause for whoever uses its table. */
    public String caveat() {
        return "the built-in " + label + " table is an approximation from a simple shape, uncertain by "
                + Digits.fixed(sigmaPercent, 0) + "%, and refers to the area that the spacecraft shows along "
                + ramAxis.letter();
    }

    /** Its shape, finely sampled, for a table in another flow or with another surface. */
    @Internal
    public Specimen specimen() {
        return specimen(WindTunnel.Detail.FINE);
    }

    /** The reference area is that on which the shape has the published coefficient, or failing one its outline. */
    private Specimen specimen(WindTunnel.Detail detail) {
        WindTunnel tunnel = new WindTunnel(Part.mesh(parts()), detail);
        Vector3D wind = ramAxis.direction();
        double areaM2 = Double.isNaN(publishedCoefficient)
                ? tunnel.outlineM2(wind)
                : tunnel.resistanceM2(wind, Flow.USUAL).dotProduct(wind) / publishedCoefficient;
        return new Specimen("Built-in " + label, tunnel, null, areaM2);
    }

    /** Its table for the papers' flow, made on first use. */
    public AeroTable table(Method method, RamAxis ram) {
        // Archives differ on which way the axis points, but the spacecraft always led with the same end.
        RamAxis leading = ram.index() == ramAxis.index() ? ramAxis : ram;
        return TABLES.computeIfAbsent(List.of(this, method, leading), key -> {
            Specimen shape = specimen(WindTunnel.Detail.ROUGH);
            return CoefficientTable.of(
                            shape.tunnel(),
                            Flow.USUAL,
                            shape.usualAreaM2(),
                            Directions.of(method, leading),
                            Progress.NONE)
                    .approximating(new AeroTable.Approximation("the built-in " + label, sigmaPercent));
        });
    }

    private List<Part> parts() {
        return switch (this) {
            case ODYSSEY -> List.of(centred(2.2, 1.7, 2.6), new Part(at(0, -0.9, 0), at(5.7, 0, 1.372)));
            case MGS -> withWings(centred(1.579, 1.463, 2.255), wing(0.73, -1.13, 4.24, 1.85, -30));
            case MRO ->
                List.of(
                        centred(2.9, 1.9, 1.23),
                        new Part(at(4.125, 0, 0), at(5.35, 0, 2.53)),
                        new Part(at(-4.125, 0, 0), at(5.35, 0, 2.53)),
                        new Part(at(0, 0, -2.6), at(2.66, 0, 2.66)));
            case MAVEN -> withWings(centred(2.3, 2.3, 2), wing(1.15, 1, 2.353, 1.6, 0), wing(3.503, 1, 2.353, 1.6, 20));
        };
    }

    private static Part centred(double xM, double yM, double zM) {
        return new Part(Vector3D.ZERO, at(xM, yM, zM));
    }

    /** A plate that runs along +y from a hinge, swept towards +z. */
    private static Part wing(double hingeYM, double hingeZM, double lengthM, double widthM, double sweepDeg) {
        double sweepRad = Math.toRadians(sweepDeg);
        return new Part(
                at(0, hingeYM + lengthM / 2 * Math.cos(sweepRad), hingeZM + lengthM / 2 * Math.sin(sweepRad)),
                at(widthM, lengthM, 0),
                at(sweepDeg, 0, 0));
    }

    private static List<Part> withWings(Part bus, Part... wings) {
        return Stream.concat(
                        Stream.of(bus),
                        Stream.of(wings)
                                .flatMap(wing -> Stream.of(
                                        wing,
                                        new Part(
                                                at(
                                                        0,
                                                        -wing.centreM().getY(),
                                                        wing.centreM().getZ()),
                                                wing.sizeM(),
                                                wing.turnDeg().negate()))))
                .toList();
    }

    private static Vector3D at(double x, double y, double z) {
        return new Vector3D(x, y, z);
    }
}
