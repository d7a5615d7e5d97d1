package dragpass.desk;

import dragpass.campaign.Timeline;
import dragpass.session.PassEntry;
import dragpass.session.Session;
import dragpass.telemetry.Dataset;
import java.util.HashMap;
import java.util.Map;

/** Reading an input in another way can give its passes other numbers. What was chosen for each then follows its time. */
final class Renumbering {
    private Renumbering() {}

    static Session carry(Session session, Dataset before, Dataset after) {
        Map<Double, Integer> numbersAfter = numbersByTime(after);
        Map<Integer, PassEntry> vacated = new HashMap<>();
        Map<Integer, PassEntry> carried = new HashMap<>();
        numbersByTime(before).forEach((day, number) -> {
            Integer now = numbersAfter.get(day);
            if (now != null && !now.equals(number) && session.passes().containsKey(number)) {
                vacated.put(number, PassEntry.UNTOUCHED);
                carried.put(now, session.entry(number));
            }
        });
        return session.withEntries(vacated).withEntries(carried);
    }

    private static Map<Double, Integer> numbersByTime(Dataset dataset) {
        Timeline timeline = Timeline.of(dataset);
        Map<Double, Integer> numbers = new HashMap<>();
        for (int i = 0; i < timeline.size(); i++) {
            numbers.put(timeline.utcDays().get(i), (int) timeline.pass().get(i));
        }
        return numbers;
    }
}
