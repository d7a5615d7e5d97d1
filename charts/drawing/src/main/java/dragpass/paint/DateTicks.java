package dragpass.paint;

import dragpass.figure.Axis;
import dragpass.numeric.Range;
import dragpass.paint.Ticks.Tick;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to mark an axis of UTC days from 1970, from fine to coarse. */
final class DateTicks {
    private static final double DAY_S = 86_400;
    private static final Range CALENDAR_DAYS = new Range(-700_000, 2_900_000);
    private static final List<Step> STEPS = Stream.of(
                    steps(ChronoUnit.SECONDS, 1, 5, 15, 30),
                    steps(ChronoUnit.MINUTES, 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.HOURS, 1, 2, 3, 6, 12),
                    steps(ChronoUnit.DAYS, 1, 2, 4, 7, 14),
                    steps(ChronoUnit.MONTHS, 1, 2, 3, 6),
                    steps(ChronoUnit.YEARS, 1, 2, 5, 10, 20, 50, 100))
            .flatMap(Function.identity())
            .toList();

    private record Step(ChronoUnit unit, int count) {
        long seconds() {
            return unit.getDuration().toSeconds() * count;
        }
    }

    private DateTicks() {}

    static Stream<Ticks> choices(Axis axis, Range days, double most) {
        if (!CALENDAR_DAYS.contains(days.from()) || !CALENDAR_DAYS.contains(days.to())) {
            return Stream.empty();
        }
        return STEPS.stream()
                .filter(step -> step.seconds() >= days.length() * DAY_S / most)
                .map(step -> ticks(axis, days, step));
    }

    private static Stream<Step> steps(ChronoUnit unit, int... counts) {
        return IntStream.of(counts).mapToObj(count -> new Step(unit, count));
    }

    private static Ticks ticks(Axis axis, Range days, Step step) {
        long startS = (long) Math.floor(days.from() * DAY_S);
        boolean calendar = step.unit().compareTo(ChronoUnit.MONTHS) >= 0;
        LocalDateTime time = LocalDateTime.ofEpochSecond(
                calendar ? startS : startS - Math.floorMod(startS, step.seconds()), 0, ZoneOffset.UTC);
        if (calendar) {
            time = LocalDate.of(
                            time.getYear() - (step.unit() == ChronoUnit.YEARS ? time.getYear() % step.count() : 0),
                            1,
                            1)
                    .atStartOfDay();
        }
        List<LocalDateTime> times = Stream.iterate(
                        time, t -> day(t) <= days.to(), t -> t.plus(step.count(), step.unit()))
                .filter(t -> day(t) >= days.from())
                .toList();
        List<Tick> ticks = times.stream()
                .map(t -> new Tick(day(t), format(t, pattern(step, t))))
                .toList();
        if (calendar || times.isEmpty()) {
            return new Ticks(ticks, List.of(), axis.label());
        }
        String leftOut = times.stream().anyMatch(DateTicks::isMidnight) ? "uuuu" : "d MMM uuuu";
        String period = Stream.of(times.get(0), times.get(times.size() - 1))
                .map(t -> format(t, leftOut))
                .distinct()
                .collect(Collectors.joining("–"));
        return new Ticks(ticks, List.of(), axis.label() + ", " + period);
    }

    private static String pattern(Step step, LocalDateTime time) {
        return switch (step.unit()) {
            case YEARS -> "uuuu";
            case MONTHS -> "MMM uuuu";
            case SECONDS -> isMidnight(time) ? "d MMM" : "HH:mm:ss";
            default -> isMidnight(time) ? "d MMM" : "HH:mm";
        };
    }

    private static boolean isMidnight(LocalDateTime time) {
        return time.toLocalTime().toSecondOfDay() == 0;
    }

    private static double day(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC) / DAY_S;
    }

    private static String format(LocalDateTime time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
    }
}
