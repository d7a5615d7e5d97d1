package dragpass.screen;

import dragpass.paint.AxisScale.Edge;
import dragpass.paint.Palette;
import dragpass.paint.PlotLayout;
import dragpass.paint.PlotPainter;
import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.events.ChartBits;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import org.jspecify.annotations.Nullable;

/** The ChartFX chart that shows a plot. ChartFX lays out its axes and canvas, and redraws those that changed once a frame. */
final class PlotChart extends XYChart {
    private final ScaleAxis bottom = new ScaleAxis(Side.BOTTOM);
    private final ScaleAxis left = new ScaleAxis(Side.LEFT);
    private final ScaleAxis right = new ScaleAxis(Side.RIGHT);
    private final PlotPainter painter = new PlotPainter(true);
    private @Nullable PlotLayout layout;
    private Palette palette = Palette.LIGHT;

    PlotChart() {
        getAxes().addAll(List.of(bottom, left, right));
        getRenderers().setAll(List.of(new LayerRenderer()));
        getTitleLegendPane().remove(getLegend().getNode(), getTitleLabel());
        getMenuPane().setTop(null);
        // A canvas is already a bitmap, and ChartFX's cache of it would be a second copy to make each frame.
        Stream.of(getCanvas(), bottom.getCanvas(), left.getCanvas(), right.getCanvas())
                .forEach(canvas -> canvas.setCache(false));
    }

    void show(PlotLayout next, Palette nextPalette, boolean dragging) {
        layout = next;
        palette = nextPalette;
        painter.hold(dragging);
        Insets padding = new Insets(next.area().top(), 0, 0, 0);
        if (!padding.equals(getAxesAndCanvasPane().getPadding())) {
            getAxesAndCanvasPane().setPadding(padding);
        }
        bottom.show(next.bottom(), next.strip(Edge.BOTTOM), palette);
        left.show(next.left(), next.strip(Edge.LEFT), palette);
        right.show(next.right(), next.strip(Edge.RIGHT), palette);
        fireInvalidated(ChartBits.ChartCanvas);
    }

    /** Leaves out ChartFX's grid, since the painter draws ours. */
    @Override
    protected void redrawCanvas() {
        getRenderers().forEach(renderer -> renderer.render());
    }

    private final class LayerRenderer extends AbstractRenderer<LayerRenderer> {
        @Override
        public void updateAxisRange(Axis axis, AxisRange range) {
            // The layout has already chosen the ranges.
        }

        @Override
        public void render() {
            PlotLayout shown = layout;
            if (shown != null && PlotChart.this.isVisible()) {
                CanvasPage.redraw(
                        getCanvas(),
                        shown.area().left(),
                        shown.area().top(),
                        page -> painter.paint(page, palette, shown));
            }
        }

        @Override
        protected LayerRenderer getThis() {
            return this;
        }
    }
}
