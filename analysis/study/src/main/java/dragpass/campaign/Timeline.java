package dragpass.campaign;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import dragpass.time.Epoch;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The passes of an input in order of their numbers, with their dates. It needs no reduction. */
public record Timeline(Samples pass, Samples utcDays) {
    public static Timeline of(Dataset dataset) {
        SortedMap<Integer, Epoch> epochs = new TreeMap<>();
        dataset.passes().forEach(pass -> epochs.put(pass.number(), pass.periapsis()));
        dataset.series().forEach(point -> epochs.put(point.pass(), point.epoch()));
        return new Timeline(
                Samples.from(List.copyOf(epochs.keySet()), number -> number),
                Samples.from(List.copyOf(epochs.values()), Epoch::utcDays));
    }

    public int size() {
        return pass.size();
    }

    /** The indices of the passes within a range of numbers. */
    public int[] within(Range numbers) {
        return pass.indices(i -> numbers.contains(pass.get(i)));
    }

    /** Such as "P164 to P187, 2001-12-23 to 2001-12-26". */
    public String describe(Range numbers) {
        int[] shown = within(numbers);
        if (shown.length == 0) {
            return "No passes";
        }
        Samples days = utcDays.select(shown);
        return span(Pass.name((int) pass.get(shown[0])), Pass.name((int) pass.get(shown[shown.length - 1]))) + ", "
                + span(date(days.min()), date(days.max()));
    }

    private static String span(String from, String to) {
        return from.equals(to) ? from : from + " to " + to;
    }

    private static String date(double utcDays) {
        return LocalDate.ofEpochDay((long) Math.floor(utcDays)).toString();
    }
}
