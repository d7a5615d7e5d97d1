package dragpass.browsing;

import dragpass.api.Internal;
import dragpass.campaign.Timeline;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Icon;
import dragpass.controls.NumberField;
import dragpass.desk.Desk;
import dragpass.numeric.Range;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.RangeSlider;

/** Chooses a range of passes, by number or by day, and moves it through the campaign. */
public final class RangeBar extends HBox {
    private static final long FRAME_NS = 180_000_000;

    /** Play crosses a window's own length in about this many frames. */
    private static final int FRAMES_A_WINDOW = 24;

    private final Desk desk;
    private final String tab;
    private final Consumer<Range> chosen;
    private final RangeSlider slider = new RangeSlider();
    private final NumberField first;
    private final NumberField last;
    private final Button play = Icon.PLAY.button("Play or pause", this::togglePlay);
    private final Player player = new Player();
    private RangeScale scale;
    private Range passes;
    private Runnable starting = () -> {};
    private boolean showing;
    private boolean playing;

    /**
     * A bar with every pass in its range. The input must have a pass.
     *
     * @param tab the name of its tab in a session, which also starts the ids of its controls
     */
    public RangeBar(Bench bench, String tab, Consumer<Range> chosen) {
        this.desk = bench.desk();
        this.tab = tab;
        this.chosen = chosen;
        scale = RangeScale.of(Timeline.of(desk.workbook().dataset()), false);
        passes = all();
        first = new NumberField(
                bench,
                "The first pass of the range",
                0,
                typed -> type(Double.isNaN(typed) ? all().from() : typed, true));
        last = new NumberField(
                bench, "The last pass of the range", 0, typed -> type(Double.isNaN(typed) ? all().to() : typed, false));
        Button back = Icon.PREVIOUS.button("Move the range one pass or day earlier", () -> step(-1));
        Button on = Icon.NEXT.button("Move the range one pass or day later", () -> step(1));
        ComboBox<Boolean> unit = Controls.choice(
                desk,
                List.of(false, true),
                days -> days ? "Step by day" : "Step by pass",
                session -> session.views().campaign().byDays(),
                days -> Options.view(desk, display -> display.withByDays(days)));
        unit.setAccessibleText("What the slider and its steps count");
        unit.setMinWidth(USE_PREF_SIZE);
        Label passesLabel = new Label("Passes");
        passesLabel.setMinWidth(USE_PREF_SIZE);
        Button all = Controls.button("All", "Show every pass", () -> chosen.accept(all()));
        Map.of("first", first, "last", last, "back", back, "on", on, "play", play, "all", all, "slider", slider)
                .forEach((name, control) -> control.setId(tab + "-range-" + name));
        slider.setAccessibleText("The range of passes");
        slider.setBlockIncrement(1);
        HBox.setHgrow(slider, Priority.ALWAYS);
        InvalidationListener moved = property -> {
            if (!showing) {
                chosen.accept(scale.passes(window()));
            }
        };
        slider.lowValueProperty().addListener(moved);
        slider.highValueProperty().addListener(moved);
        getStyleClass().add("pass-range");
        getChildren().addAll(back, play, on, unit, passesLabel, first, slider, last, all);
        Runnable rescale = () -> {
            scale = RangeScale.of(
                    Timeline.of(desk.workbook().dataset()),
                    desk.session().views().campaign().byDays());
            place(scale.window(passes));
        };
        desk.follow(session -> session.views().campaign().byDays(), days -> rescale.run());
        desk.followData(rescale);
    }

    Range all() {
        return new Range(
                scale.timeline().pass().first(), scale.timeline().pass().last());
    }

    public void show(Range shown) {
        passes = shown;
        first.show(shown.from());
        last.show(shown.to());
        // A window of days keeps its exact length while it holds the same passes.
        if (!scale.passes(window()).equals(shown)) {
            place(scale.window(shown));
        }
    }

    /** What is done each time that playback starts. */
    @Internal
    public void onPlay(Runnable action) {
        starting = action;
    }

    /** Moves the range, if it must, to have a pass in its middle. */
    public void reveal(int pass) {
        if (!passes.contains(pass)) {
            move(scale.shifted(
                    window(), Math.rint(scale.window(new Range(pass, pass)).from() - window().middle())));
        }
    }

    private Range window() {
        return Range.between(slider.getLowValue(), slider.getHighValue());
    }

    private void place(Range window) {
        showing = true;
        slider.setMax(Math.max(1e-6, scale.whole().to()));
        slider.setLowValue(0);
        slider.setHighValue(window.to());
        slider.setLowValue(window.from());
        showing = false;
    }

    private void move(Range window) {
        place(window);
        chosen.accept(scale.passes(window));
    }

    /** One end pushes the other before it. */
    private void type(double pass, boolean isFirst) {
        double number = all().clamp(Math.rint(pass));
        chosen.accept(
                isFirst
                        ? new Range(number, Math.max(number, passes.to()))
                        : new Range(Math.min(number, passes.from()), number));
    }

    private void step(double by) {
        move(passes.equals(all()) ? scale.opening() : scale.shifted(window(), by));
    }

    private void togglePlay() {
        playing = !playing;
        play.setGraphic((playing ? Icon.PAUSE : Icon.PLAY).node());
        if (!playing) {
            player.stop();
            return;
        }
        starting.run();
        if (scale.atEnd(window())) {
            move(passes.equals(all()) ? scale.opening() : scale.shifted(window(), -window().from()));
        }
        player.start();
    }

    private final class Player extends AnimationTimer {
        private long lastNs;

        @Override
        public void handle(long nowNs) {
            if (getScene() == null || !desk.session().views().tab().startsWith(tab) || scale.atEnd(window())) {
                togglePlay();
            } else if (nowNs - lastNs >= FRAME_NS && desk.isSettled()) {
                lastNs = nowNs;
                double stride = window().length() / FRAMES_A_WINDOW;
                step(scale.days() ? Math.max(0.25, stride) : Math.max(1, Math.rint(stride)));
            }
        }
    }
}
