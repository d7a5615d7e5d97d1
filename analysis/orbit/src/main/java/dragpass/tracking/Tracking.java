package dragpass.tracking;

import dragpass.api.Internal;
import dragpass.ephemeris.Planets;
import dragpass.files.InputException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** The radio tracking in some files: DSN orbit data files, and CCSDS tracking data messages. */
public final class Tracking {
    private final Set<Count> counts = new LinkedHashSet<>();
    private final Set<Ranging> ranges = new LinkedHashSet<>();
    private final Map<String, Ramps> ramps = new HashMap<>();
    private final Set<String> spacecraft = new TreeSet<>();
    private final SortedMap<String, Integer> leftOut = new TreeMap<>();

    private final Weather weather = new Weather();

    /** The ratio takes the exciter's band to the uplink's. */
    private record AgainstExciter(Count count, double ratio) {}

    private final Set<AgainstExciter> againstExciter = new LinkedHashSet<>();

    private Tracking() {}

    /** A record that is in two files counts once. The flag says whether a TDM gives the whole round trip, rather than half. */
    public static Tracking read(List<Path> files, boolean tdmRoundTrip) {
        Tracking tracking = new Tracking();
        for (Path file : files) {
            if (Odf.isOne(file)) {
                new Odf(file, tracking).read();
            } else {
                Tdm.read(file, tdmRoundTrip, tracking);
            }
            if (tracking.spacecraft.size() > 1) {
                throw new InputException(
                        file, "the tracking is of more than one spacecraft: " + String.join(", ", tracking.spacecraft));
            }
        }
        tracking.againstExciter.forEach(tracking::steady);
        return tracking;
    }

    /** Adds a count whose receiver was not independent of its station's exciter, and so followed that station's ramps. */
    void addAgainstExciter(Count count, double ratio) {
        againstExciter.add(new AgainstExciter(count, ratio));
    }

    /** Gives such a count as a receiver at the steady reference would have had it. The ramps may be in any of the files. */
    private void steady(AgainstExciter given) {
        Count count = given.count();
        Link link = count.link();
        Ramps receiver = rampsOf(link.receiver());
        double excessHz = given.ratio()
                * receiver.excessCycles(count.referenceHz() / given.ratio(), count.ttS(), -count.halfS(), count.halfS())
                / count.lengthS();
        if (receiver.isEmpty() && !link.isThreeWay()) {
            // Nothing was ramped, and the reference is the frequency that was sent.
            add(new Count(
                    link,
                    count.ttS(),
                    count.lengthS(),
                    count.value() / link.turnaround() / count.referenceHz() * Planets.LIGHT_M_S / 2,
                    0));
        } else if (Double.isNaN(excessHz)) {
            leaveOut("without the ramps that their receiver followed");
        } else {
            add(new Count(
                    link,
                    count.ttS(),
                    count.lengthS(),
                    count.value() - link.turnaround() * excessHz,
                    count.referenceHz()));
        }
    }

    /** What the files say of the air over the stations, to which tables can be added. */
    @Internal
    public Weather weather() {
        return weather;
    }

    boolean isSpacecraft(String name) {
        return spacecraft.contains(name);
    }

    /** In order of time. */
    public List<Count> counts() {
        return counts.stream().sorted(Comparator.comparingDouble(Count::ttS)).toList();
    }

    public List<Ranging> ranges() {
        return ranges.stream().sorted(Comparator.comparingDouble(Ranging::ttS)).toList();
    }

    /** How many records cannot be used, by the reason. */
    public SortedMap<String, Integer> leftOut() {
        return Collections.unmodifiableSortedMap(leftOut);
    }

    public void leaveOut(String reason) {
        leftOut.merge(reason, 1, Integer::sum);
    }

    /** Whether the ramps of the transmitting station cover a span of TT. */
    public boolean knowsUplink(Link link, double fromS, double toS) {
        return !Double.isNaN(rampsOf(link.transmitter()).excessCycles(0, fromS, 0, toS - fromS));
    }

    void add(Count count) {
        counts.add(count);
    }

    void add(Ranging range) {
        ranges.add(range);
    }

    void sawSpacecraft(String name) {
        spacecraft.add(name);
    }

    Ramps rampsOf(String station) {
        return ramps.computeIfAbsent(station, name -> new Ramps());
    }
}
