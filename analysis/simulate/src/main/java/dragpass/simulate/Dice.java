package dragpass.simulate;

import java.util.Random;
import java.util.SplittableRandom;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Random numbers that depend only on the seed, the pass and their purpose, so that no pass disturbs another. */
final class Dice {
    enum Purpose {
        WEATHER,
        ATTITUDE,
        MANOEUVRE,
        NAVIGATION,
        INSTRUMENT,
        THRUSTERS,
        FAULT,
        FAULT_PLACE,
        WANDER
    }

    // Random's algorithms are fixed by its specification, so a seed means the same on every JDK.
    private final Random random;

    Dice(long seed, int pass, Purpose purpose) {
        long key = new SplittableRandom(seed).nextLong()
                + 64L * pass
                + purpose.name().hashCode() * (1L << 24);
        random = new Random(new SplittableRandom(key).nextLong());
    }

    double normal(double sigma) {
        return sigma * random.nextGaussian();
    }

    Vector3D normalVector(double sigma) {
        return new Vector3D(normal(sigma), normal(sigma), normal(sigma));
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** A whole number from low to high, both included. */
    int whole(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    double phaseRad() {
        return between(0, 2 * Math.PI);
    }
}
