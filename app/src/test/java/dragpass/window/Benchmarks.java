package dragpass.window;

import dragpass.desk.PassEdits;
import dragpass.field.Field;
import dragpass.field.Fields;
import dragpass.figure.Plot;
import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.maps.MapRange;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.Choices;
import dragpass.reduction.Reducer;
import dragpass.reduction.Settings;
import dragpass.screen.FigureView;
import dragpass.study.Opened;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;

/** The measurements that need to be inside the process. {@code app/benchmark} runs them; they are not tests. */
public final class Benchmarks {
    private static final int MOVES = Integer.getInteger("moves", 600);
    private static final int STEPS = Integer.getInteger("steps", 1000);

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Path input = Path.of(args[1]);
        switch (args[0]) {
            case "refit" -> refit(input);
            case "start" -> new BenchedWindow(input).reportStart();
            case "drag" -> drag(new BenchedWindow(input));
            case "step" -> step(new BenchedWindow(input));
            case "field" -> field(input);
            case "map" -> map(new BenchedWindow(input));
            default -> throw new IllegalArgumentException(args[0]);
        }
        System.exit(0);
    }

    private static void report(String what, Samples millis) {
        System.out.printf(
                Locale.ROOT,
                "%s: median %.2f ms, 95th percentile %.2f ms%n",
                what,
                millis.median(),
                millis.quantile(0.95));
    }

    private static void refit(Path campaign) {
        List<Reducer> reducers = Inputs.open(campaign, Progress.NONE).passes().stream()
                .limit(60)
                .map(pass -> Reducer.of(pass, Settings.DEFAULT))
                .filter(reducer -> reducer.automaticWindows().count() == 2)
                .toList();
        DoubleSummaryStatistics sink = new DoubleSummaryStatistics();
        Samples millis = Samples.generate(8000, k -> {
            Reducer reducer = reducers.get(k % reducers.size());
            Range windowS = reducer.automaticWindows().inboundS();
            Choices moved =
                    Choices.AUTOMATIC.withWindow(Leg.INBOUND, new Range(windowS.from(), windowS.to() + k % 37 - 18));
            long start = System.nanoTime();
            sink.accept(reducer.reduce(moved).result().noise());
            return (System.nanoTime() - start) / 1e6;
        });
        report(
                "Refit after a window moves, last " + sink.getCount() / 2 + " of " + sink.getCount(),
                millis.where(k -> k >= 4000));
    }

    private static void drag(BenchedWindow window) {
        window.reportStart();
        List<Integer> passes = List.copyOf(window.desk().workbook().numbers());
        window.timeToFrame(() -> window.desk().select(passes.get(passes.size() / 2)));
        FigureView bias = window.view("bias");
        Point2D edge = window.onUi(() -> bias.screenToLocal(bias.screenPoint(
                new PassEdits(window.desk()).window(Leg.INBOUND).orElseThrow().to(),
                ((Plot) bias.figure()).y().range().middle())));
        window.onUi(() -> BenchedWindow.mouse(bias, MouseEvent.MOUSE_PRESSED, edge));
        Map<String, Double> cpuBefore = cpuMs();
        Samples millis = Samples.generate(
                MOVES,
                k -> window.timeToFrame(() -> BenchedWindow.mouse(
                        bias, MouseEvent.MOUSE_DRAGGED, edge.add(Math.abs(k % 60 - 30) - 20.5, 0))));
        if (!window.onUi(() ->
                window.desk().session().entry(window.desk().pass()).choices().overrulesWindows())) {
            throw new IllegalStateException("the drag moved no window");
        }
        report(
                "Mouse move to redrawn frame, " + passes.size() + " passes open, first 100 moves",
                millis.where(k -> k < 100));
        report("Mouse move to redrawn frame, all " + MOVES + " moves", millis);
        reportCpu(cpuBefore, MOVES);
    }

    private static void step(BenchedWindow window) {
        window.reportStart();
        List<Integer> passes = List.copyOf(window.desk().workbook().numbers());
        IntToDoubleFunction visit =
                k -> window.timeToFrame(() -> window.desk().select(passes.get((k + 1) % passes.size())));
        Samples.generate(100, visit);
        double beforeMb = heapMb();
        Map<String, Double> cpuBefore = cpuMs();
        Samples millis = Samples.generate(STEPS, k -> visit.applyAsDouble(k + 100));
        reportCpu(cpuBefore, STEPS);
        System.out.printf(
                Locale.ROOT,
                "Heap after collection: %.1f MB before and %.1f MB after %,d steps%n",
                beforeMb,
                heapMb(),
                STEPS);
        report("Step to the next pass", millis);
    }

    /** From passes that are already reduced, as in the window. */
    private static void field(Path input) {
        Opened opened = Opened.open(input, Progress.NONE);
        Subject subject = new Subject(opened.workbook(), opened.session());
        int passes = subject.study().kept().size();
        Map<String, Double> cpuBefore = cpuMs();
        long start = System.nanoTime();
        Field field = Fields.density(subject).latest().orElseThrow();
        // A long campaign solves some of its windows only when they are read.
        for (double day = field.days().from();
                day < field.days().to();
                day += field.days().length() / 500) {
            field.values(Field.Measure.LN_VALUE, field.site(day, 150, 0), Field.ZONAL_MEAN);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "Field of %,d passes: %.1f s; %.0f MB of heap in use afterwards%n",
                passes,
                seconds,
                heapMb());
        reportCpu(cpuBefore, 1);
    }

    private static void map(BenchedWindow window) {
        window.reportStart();
        window.timeToFrame(() -> window.desk()
                .view(views ->
                        views.withTab("map").withCampaign(display -> display.withMap(map -> map.withSteady(true)))));
        List<Range> ranges = MapRange.playback(window.onUi(() -> window.desk().subject()), 0, 0);
        Map<String, Double> cpuBefore = cpuMs();
        report(
                "Frame of the filled map, " + ranges.size() + " frames",
                Samples.from(
                        ranges,
                        range -> window.timeToFrame(() -> window.desk()
                                .view(views -> views.withCampaign(display -> display.withMapPasses(range))))));
        reportCpu(cpuBefore, ranges.size());
    }

    private static double heapMb() {
        System.gc();
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
    }

    /** By thread. Unlike the clock, it means something on a busy machine. */
    private static Map<String, Double> cpuMs() {
        Map<String, Double> used = new TreeMap<>();
        Thread.getAllStackTraces()
                .keySet()
                .forEach(thread -> used.merge(
                        thread.getName().replaceAll("[-\\d]+$", ""),
                        ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) / 1e6,
                        Double::sum));
        return used;
    }

    private static void reportCpu(Map<String, Double> before, int count) {
        Map<String, Double> each = cpuMs();
        each.replaceAll((thread, ms) -> (ms - before.getOrDefault(thread, 0.0)) / count);
        each.values().removeIf(ms -> ms < 0.1);
        System.out.println("Processor time of each: "
                + each.entrySet().stream()
                        .map(thread -> String.format(Locale.ROOT, "%s %.1f ms", thread.getKey(), thread.getValue()))
                        .collect(Collectors.joining(", ")));
    }
}
