package dragpass.screen;

import dragpass.paint.AxisScale;
import dragpass.paint.Box;
import dragpass.paint.Palette;
import dragpass.paint.Ticks;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.Objects;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;

/** A ChartFX axis that takes its size, ticks and look from the layout that screen and paper share. */
final class ScaleAxis extends DefaultNumericAxis {
    private final Coat coat = new Coat();

    private @Nullable AxisScale scale;
    private Box strip = Box.sized(0, 0, 0, 0);
    private Palette palette = Palette.LIGHT;

    ScaleAxis(Side side) {
        super("", 0, 1, 1);
        setSide(side);
        // Its border has no width, but would still be drawn.
        setStyle("-fx-border-color: null");
        setAutoRanging(false);
        // The coat is cut to the size of what it shows, and its labels may overhang the ends.
        getCanvas().setVisible(false);
        getChildren().add(coat);
    }

    /** With no scale, the axis is an empty margin. */
    void show(@Nullable AxisScale next, Box nextStrip, Palette nextPalette) {
        if (Objects.equals(next, scale) && nextStrip.equals(strip) && nextPalette == palette) {
            return;
        }
        if (!nextStrip.equals(strip)) {
            requestLayout();
        }
        scale = next;
        strip = nextStrip;
        palette = nextPalette;
        if (next != null) {
            set(next.ruler().range().from(), next.ruler().range().to());
        }
        coat.startAt(nextStrip);
        coat.draw(page -> {
            if (next != null) {
                next.paint(page, nextPalette, nextStrip);
            }
        });
    }

    @Override
    protected double computePrefWidth(double height) {
        return strip.width();
    }

    @Override
    protected double computePrefHeight(double width) {
        return strip.height();
    }

    @Override
    public double getDisplayPosition(double value) {
        return scale == null ? 0 : scale.ruler().position(value) - origin();
    }

    @Override
    public double getValueForDisplay(double position) {
        return scale == null ? 0 : scale.ruler().value(position + origin());
    }

    private double origin() {
        return getSide().isHorizontal() ? strip.left() : strip.top();
    }

    @Override
    protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
        if (scale != null) {
            scale.ticks().major().forEach(tick -> values.add(tick.value()));
        }
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList values) {
        if (scale != null) {
            scale.ticks().minor().forEach(value -> values.add(value.doubleValue()));
        }
    }

    @Override
    public String getTickMarkLabel(double value) {
        return scale == null
                ? ""
                : scale.ticks().major().stream()
                        .filter(tick -> tick.value() == value)
                        .map(Ticks.Tick::label)
                        .findFirst()
                        .orElse("");
    }

    /** The coat is drawn already. */
    @Override
    public void drawAxis(GraphicsContext graphics, double width, double height) {}
}
