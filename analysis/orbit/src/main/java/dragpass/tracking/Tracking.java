package dragpass.tracking;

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
        return tracking;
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
        if (range.link().isThreeWay() && range.unitsPerCycle() != 0) {
            leaveOut("of three-way range");
        } else {
            ranges.add(range);
        }
    }

    void sawSpacecraft(String name) {
        spacecraft.add(name);
    }

    Ramps rampsOf(String station) {
        return ramps.computeIfAbsent(station, name -> new Ramps());
    }
}
