package dragpass.paint;

import dragpass.api.Internal;
import dragpass.figure.Axis;
import dragpass.figure.Layer;
import dragpass.figure.Pick;
import dragpass.figure.TrackMap;
import dragpass.figure.TrackMap.Trace;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.session.FigureEdits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A map fitted to a size: notes above, the colour bar to the right, the legend and the convention below. */
public final class MapLayout implements Layout {
    static final double BAR_WIDTH = 9;
    private static final double MARGIN = 4;
    /** The room that a frame of playback keeps for its notes. */
    private static final int STEADY_LINES = 3;

    private static final double SMALL_DISC = 170;
    private static final Range WHOLE = new Range(-1, 1);
    private static final Axis PROJECTED = Axis.linear("", "");

    final MapProjection projection;
    final Box bar;
    final AxisScale barScale;
    final Box barStrip;
    final List<Placement.Placed> insets = new ArrayList<>();
    private final TrackMap map;
    private final Box area;
    private final Ruler x;
    private final Ruler y;

    public MapLayout(TrackMap map, Box bounds, Typeface face) {
        this(map, bounds, face, FigureEdits.Legend.AUTOMATIC);
    }

    /** The legend has a line of its own, above or below the map. */
    @Internal
    public MapLayout(TrackMap map, Box bounds, Typeface face, FigureEdits.Legend legend) {
        this.map = map;
        projection = MapProjection.of(map);
        Box free = placeWords(bounds.grown(-MARGIN), face, legend);

        double barHeight = Math.max(10, Math.min(free.height() - 28, Math.max(200, 0.6 * free.height())));
        double barTop = Math.round(free.middleY() - barHeight / 2);
        barScale = AxisScale.upright(
                AxisScale.Edge.RIGHT,
                new Ruler(map.colours(), ColourScale.range(map), barTop + barHeight, barTop),
                face,
                free.height());
        // In coarse steps, so that a slight change of the labels does not move the map.
        double barRoom = BAR_WIDTH + 8 * Math.ceil(barScale.thickness(face) / 8);
        double right = Math.max(free.left() + 110, free.right() - barRoom - MARGIN);
        Range xRange = Objects.requireNonNullElse(
                Ranging.given(PROJECTED.over(map.zoom().x())), WHOLE);
        Range yRange = Objects.requireNonNullElse(
                Ranging.given(PROJECTED.over(map.zoom().y())), WHOLE);
        double sideLabel = Math.ceil(face.width("270°E", Lettering.SMALL)) + 4;
        if (projection.polar()) {
            // A wide figure keeps its colour bar beside the disc.
            double spare = Math.floor(Math.max(0, right - free.left() - 1.25 * free.height()) / 2);
            area = new Box(free.left() + spare, free.top(), right - spare, free.bottom());
            // A small disc takes the room of the labels round it, which then keep to its corners or lie over its rim.
            boolean small = Math.min(area.width() - 2 * sideLabel, area.height() - 28) < SMALL_DISC;
            Box inner = small
                    ? area.grown(-1.5)
                    : new Box(area.left() + sideLabel, area.top() + 14, area.right() - sideLabel, area.bottom() - 14);
            double scale = Math.min(inner.width() / xRange.length(), inner.height() / yRange.length());
            x = new Ruler(PROJECTED, centred(xRange, inner.width() / scale), inner.left(), inner.right());
            y = new Ruler(PROJECTED, centred(yRange, inner.height() / scale), inner.bottom(), inner.top());
        } else {
            area = new Box(free.left() + sideLabel, free.top() + 4, right - 12, free.bottom() - 17);
            x = new Ruler(PROJECTED, xRange, area.left(), area.right());
            y = new Ruler(PROJECTED, yRange, area.bottom(), area.top());
        }
        bar = Box.sized(area.right() + (projection.polar() ? MARGIN : MARGIN + 12), barTop, BAR_WIDTH, barHeight);
        barStrip = Box.sized(bar.right(), barTop, barScale.thickness(face), barHeight);
    }

    /** Whether a point lies on a map and within its zoom, whatever the size at which it is drawn. */
    @Internal
    public static boolean inView(TrackMap map, double latitudeDeg, double angleDeg) {
        MapProjection projection = MapProjection.of(map);
        Spot spot = projection.project(latitudeDeg, angleDeg);
        Range x = map.zoom().x();
        Range y = map.zoom().y();
        return projection.shows(spot) && (x == null || x.contains(spot.x())) && (y == null || y.contains(spot.y()));
    }

    /** Places the words along the top and the bottom, and returns what is left. */
    private Box placeWords(Box inside, Typeface face, FigureEdits.Legend place) {
        Inset notes = Inset.Notes.of(map.caption().notes(), face, inside.width());
        put(notes, inside.left(), inside.top());
        double tagRoom = 0;
        if (map.caption().simulated()) {
            Inset tag = new Inset.Tag(face);
            put(tag, inside.right() - tag.width(), inside.bottom() - tag.height() - 1);
            tagRoom = tag.width();
        }
        Inset convention = Inset.Notes.of(List.of(projection.convention()), face, inside.width() - tagRoom);
        double bottom = inside.bottom() - convention.height();
        put(convention, inside.left(), bottom);
        List<Legend> legends = Legend.arrangements(
                map.outlines().stream().map(MapLayout::legendEntry).toList(), face, inside.width());
        double top = inside.top() + Math.max(notes.height(), map.steady() ? STEADY_LINES * Lettering.LINE + 2 : 0);
        if (!legends.isEmpty() && place != FigureEdits.Legend.NONE) {
            Legend flattest = legends.get(legends.size() - 1);
            Spot at = Legend.fractions(place);
            put(
                    flattest,
                    inside.left() + at.x() * (inside.width() - flattest.width()),
                    at.y() == 0 ? top : bottom - flattest.height());
            top += (1 - at.y()) * flattest.height();
            bottom -= at.y() * flattest.height();
        } else if (map.steady() && place != FigureEdits.Legend.NONE) {
            Spot at = Legend.fractions(place);
            top += (1 - at.y()) * (Lettering.LINE + 2);
            bottom -= at.y() * (Lettering.LINE + 2);
        }
        return new Box(inside.left(), top, inside.right(), Math.max(top + 40, bottom));
    }

    private void put(Inset inset, double left, double top) {
        insets.add(new Placement.Placed(inset, Box.sized(left, top, inset.width(), inset.height())));
    }

    private static Layer legendEntry(TrackMap.Outline outline) {
        if (outline.sigmaDeg() > 0) {
            return new Layer.Band(
                    outline.label(), outline.ink(), outline.angleDeg(), outline.latitudeDeg(), outline.latitudeDeg());
        }
        return outline.joined()
                ? new Layer.Line(
                        outline.label(), outline.ink(), Layer.Stroke.BOLD, outline.angleDeg(), outline.latitudeDeg())
                : new Layer.Points(
                        outline.label(), outline.ink(), Layer.Symbol.CIRCLE, outline.angleDeg(), outline.latitudeDeg());
    }

    private static Range centred(Range range, double length) {
        return new Range(range.middle() - length / 2, range.middle() + length / 2);
    }

    /** The length on the surface from the centre of the whole map to its top. */
    double radius() {
        return y.position(0) - y.position(1);
    }

    Spot place(Spot projected) {
        return new Spot(x.position(projected.x()), y.position(projected.y()));
    }

    /** Where a point lies, or null if it is off the map or out of view. */
    @Nullable
    Spot visible(double latitudeDeg, double angleDeg) {
        Spot projected = projection.project(latitudeDeg, angleDeg);
        Spot spot = place(projected);
        return projection.shows(projected) && area.grown(0.5).contains(spot.x(), spot.y()) ? spot : null;
    }

    boolean highlights(Trace trace) {
        return map.highlighted().isPresent() && map.highlighted().getAsInt() == trace.pass();
    }

    @Override
    public TrackMap figure() {
        return map;
    }

    @Override
    public Box area() {
        return area;
    }

    @Override
    public Ruler x() {
        return x;
    }

    @Override
    public Ruler y() {
        return y;
    }

    @Override
    public Zoom whole() {
        return new Zoom(WHOLE, WHOLE);
    }

    @Override
    public boolean ascending() {
        return false;
    }

    @Override
    public Spot spot(double angleDeg, double latitudeDeg) {
        return place(projection.project(latitudeDeg, angleDeg));
    }

    @Override
    public @Nullable Pick pick(double atX, double atY) {
        Pick nearest = null;
        double least = PlotSamples.REACH / 2;
        for (Trace trace : map.traces()) {
            // The highlighted track is wider and on top, so it wins where it covers others.
            double favour = highlights(trace) ? 2.5 : 0;
            double toStar =
                    distance(trace.periapsis().latitudeDeg(), trace.periapsis().angleDeg(), atX, atY) - favour;
            if (toStar < least) {
                least = toStar;
                nearest = new Pick(trace.pass(), trace.timeS().size() == 0 ? Double.NaN : 0);
            }
            for (int i = 0; i < trace.timeS().size(); i++) {
                double distance =
                        distance(trace.latitudeDeg().get(i), trace.angleDeg().get(i), atX, atY) - favour;
                if (distance < least) {
                    least = distance;
                    nearest = new Pick(trace.pass(), trace.timeS().get(i));
                }
            }
        }
        return nearest;
    }

    private double distance(double latitudeDeg, double angleDeg, double atX, double atY) {
        Spot spot = visible(latitudeDeg, angleDeg);
        return spot == null
                ? Double.NaN
                : Math.sqrt((spot.x() - atX) * (spot.x() - atX) + (spot.y() - atY) * (spot.y() - atY));
    }

    @Override
    public List<Spot> marks(Pick cursor) {
        return map.traces().stream()
                .filter(trace -> trace.pass() == cursor.pass())
                .flatMap(trace -> Stream.ofNullable(mark(trace, cursor.timeS())))
                .toList();
    }

    private @Nullable Spot mark(Trace trace, double timeS) {
        if (Double.isNaN(timeS) || trace.timeS().size() == 0) {
            return visible(trace.periapsis().latitudeDeg(), trace.periapsis().angleDeg());
        }
        int index = trace.timeS().nearestIndex(timeS);
        return PlotSamples.beyondEnd(trace.timeS(), index, timeS)
                ? null
                : visible(trace.latitudeDeg().get(index), trace.angleDeg().get(index));
    }
}
