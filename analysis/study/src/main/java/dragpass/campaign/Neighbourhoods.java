package dragpass.campaign;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Picks the passes round a moment that are fitted together: so many, or those of so many days, whichever is more.
 *
 * @param soundings in order of time
 * @param longestGapDays no neighbourhood reaches across a longer gap
 */
record Neighbourhoods(List<Sounding> soundings, int fewest, double longestGapDays) {
    /** Those of each UTC day that holds a pass. */
    SortedMap<Long, List<Sounding>> daily(double spanDays) {
        SortedMap<Long, List<Sounding>> windows = new TreeMap<>();
        for (int i = 0; i < soundings.size(); i++) {
            long date = (long) Math.floor(soundings.get(i).day());
            if (!windows.containsKey(date)) {
                windows.put(date, around(i, date + 0.5, spanDays / 2, soundings.size() - 1));
            }
        }
        return windows;
    }

    /** Grows from one pass towards whichever neighbour is nearer the centre, but not past the index {@code last}. */
    List<Sounding> around(int start, double centreDay, double reachDays, int last) {
        int from = start;
        int to = start;
        while (true) {
            double before = from > 0 && joined(from - 1)
                    ? Math.abs(centreDay - soundings.get(from - 1).day())
                    : Double.POSITIVE_INFINITY;
            double after = to < last && joined(to)
                    ? Math.abs(soundings.get(to + 1).day() - centreDay)
                    : Double.POSITIVE_INFINITY;
            double nearer = Math.min(before, after);
            if (Double.isInfinite(nearer) || (nearer > reachDays && to - from + 1 >= fewest)) {
                return soundings.subList(from, to + 1);
            }
            if (before <= after) {
                from--;
            } else {
                to++;
            }
        }
    }

    private boolean joined(int first) {
        return soundings.get(first + 1).day() - soundings.get(first).day() <= longestGapDays;
    }
}
