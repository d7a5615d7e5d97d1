package dragpass.screen;

import dragpass.paint.AxisScale.Edge;
import dragpass.paint.Palette;
import dragpass.paint.PlotLayout;
import dragpass.paint.PlotPainter;
import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.ui.geometry.Side;
import java.util.List;
import javafx.geometry.Insets;

/** The ChartFX chart that shows a plot. ChartFX lays out its axes and plot area, and each of those has a coat to draw on. */
final class PlotChart extends XYChart {
    private final ScaleAxis bottom = new ScaleAxis(Side.BOTTOM);
    private final ScaleAxis left = new ScaleAxis(Side.LEFT);
    private final ScaleAxis right = new ScaleAxis(Side.RIGHT);
    private final PlotPainter painter = new PlotPainter(true);
    private final Coat data = new Coat();

    PlotChart() {
        getAxes().addAll(List.of(bottom, left, right));
        getRenderers().clear();
        // A canvas that fills the plot would be wiped, drawn on and copied for every frame.
        getCanvas().setVisible(false);
        getCanvasForeground().getChildren().add(data);
        getTitleLegendPane().remove(getLegend().getNode(), getTitleLabel());
        getMenuPane().setTop(null);
    }

    void show(PlotLayout next, Palette palette, boolean dragging) {
        painter.hold(dragging);
        data.startAt(next.area());
        data.draw(page -> painter.paint(page, palette, next));
        Insets padding = new Insets(next.area().top(), 0, 0, 0);
        if (!padding.equals(getAxesAndCanvasPane().getPadding())) {
            getAxesAndCanvasPane().setPadding(padding);
        }
        bottom.show(next.bottom(), next.strip(Edge.BOTTOM), palette);
        left.show(next.left(), next.strip(Edge.LEFT), palette);
        right.show(next.right(), next.strip(Edge.RIGHT), palette);
    }

    /** The painter has drawn the data and the grid. */
    @Override
    protected void redrawCanvas() {}
}
