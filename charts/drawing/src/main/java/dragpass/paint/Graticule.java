package dragpass.paint;

import dragpass.figure.TrackMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/** The face of a map, with its parallels and meridians and their labels. */
final class Graticule {
    private static final double[] LATITUDE_STEPS_DEG = {0.1, 0.2, 0.5, 1, 2, 5, 10, 30};
    private static final double[] ANGLE_STEPS_DEG = {0.5, 1, 2.5, 5, 15, 30, 45, 90};

    private final MapLayout layout;
    private final MapProjection projection;
    private final Box area;
    private final Spot centre;
    private final List<Double> parallelsDeg = new ArrayList<>();
    private final List<Double> meridiansDeg = new ArrayList<>();
    private final double angleStepDeg;

    Graticule(MapLayout layout) {
        this.layout = layout;
        projection = layout.projection;
        area = layout.area();
        centre = layout.place(new Spot(0, 0));
        double latitudeStepDeg = step(
                LATITUDE_STEPS_DEG,
                layout.radius() / projection.radiusDeg(),
                (projection.polar() ? 14 : 22) + area.height() / 22);
        for (long n = Math.round(-90 / latitudeStepDeg); n <= Math.round(90 / latitudeStepDeg); n++) {
            double latitudeDeg = n * latitudeStepDeg;
            if (projection.shows(projection.project(latitudeDeg, 0))
                    && !(projection.polar() && Math.abs(latitudeDeg) > 89.99)) {
                parallelsDeg.add(latitudeDeg);
            }
        }
        double fromPole = Math.hypot(area.middleX() - centre.x(), area.middleY() - centre.y()) + area.height() / 2;
        double perDegree =
                projection.polar() ? Math.toRadians(fromPole) : (layout.x().position(1) - centre.x()) / 180;
        double wantedDeg = step(
                ANGLE_STEPS_DEG,
                perDegree,
                projection.polar() ? Math.max(42, 0.14 * area.height()) : 44 + area.width() / 50);
        angleStepDeg = projection.rim() == TrackMap.Rim.LOCAL_TIME && wantedDeg == 30 ? 45 : wantedDeg;
        for (int n = 0; n * angleStepDeg < (projection.polar() ? 360 : 360.01); n++) {
            meridiansDeg.add(n * angleStepDeg);
        }
    }

    private static double step(double[] stepsDeg, double perDegree, double spacing) {
        return DoubleStream.of(stepsDeg)
                .filter(step -> step * perDegree >= spacing)
                .findFirst()
                .orElse(stepsDeg[stepsDeg.length - 1]);
    }

    void paintFace(Surface surface, Palette palette) {
        if (projection.polar()) {
            surface.disc(centre.x(), centre.y(), layout.radius(), palette.mapFace());
        } else {
            surface.fill(area, palette.mapFace());
        }
    }

    void paintLines(Surface surface, Palette palette) {
        Colour colour = palette.graticule().faded(layout.figure().shading() == null ? 1 : 0.45);
        if (!projection.polar()) {
            parallelsDeg.stream()
                    .map(this::parallelY)
                    .forEach(y -> surface.hairline(area.left(), y, area.right(), y, colour));
            meridiansDeg.stream()
                    .map(this::meridianX)
                    .forEach(x -> surface.hairline(x, area.top(), x, area.bottom(), colour));
            surface.stroke(Polyline.outline(area.grown(-0.5)), new Pen(palette.frame(), 1));
            return;
        }
        Pen pen = new Pen(colour, 0.8);
        parallelsDeg.forEach(latitudeDeg -> circle(surface, pen, parallelRadius(latitudeDeg)));
        for (double angleDeg : meridiansDeg) {
            Spot end = alongMeridian(angleDeg, layout.radius());
            Tracer tracer = new Tracer(surface, area, pen);
            tracer.to(centre.x(), centre.y());
            tracer.to(end.x(), end.y());
            tracer.finish();
        }
        circle(surface, new Pen(palette.frame(), 1), layout.radius());
        if (!area.contains(Box.around(centre.x(), centre.y(), 2 * layout.radius(), 2 * layout.radius()))) {
            surface.stroke(Polyline.outline(area.grown(-0.5)), new Pen(palette.frame(), 1));
        }
    }

    private void circle(Surface surface, Pen pen, double radius) {
        Tracer tracer = new Tracer(surface, area, pen);
        int sides = (int) Math.min(2000, 24 + 8 * Math.sqrt(radius));
        for (int i = 0; i <= sides; i++) {
            tracer.to(
                    centre.x() + radius * FastMath.cos(2 * Math.PI * i / sides),
                    centre.y() + radius * FastMath.sin(2 * Math.PI * i / sides));
        }
        tracer.finish();
    }

    void paintLabels(Page page, Palette palette) {
        Lettering lettering = new Lettering(Lettering.SMALL, palette.quietText());
        if (projection.polar()) {
            placePolarLabels(page, (label, box) -> {
                if (Math.hypot(box.middleX() - centre.x(), box.middleY() - centre.y()) < layout.radius()) {
                    page.fill(box, palette.mapFace().faded(0.8));
                }
                lettering.write(page, label, box.middleX(), box.middleY(), 0.5);
            });
            return;
        }
        Box view = area.grown(0.5);
        parallelsDeg.stream()
                .filter(latitudeDeg -> view.contains(area.left(), parallelY(latitudeDeg)))
                .forEach(latitudeDeg ->
                        lettering.write(page, latitudeLabel(latitudeDeg), area.left() - 4, parallelY(latitudeDeg), 1));
        meridiansDeg.stream()
                .filter(angleDeg -> view.contains(meridianX(angleDeg), area.top()))
                .forEach(angleDeg ->
                        lettering.write(page, angleLabel(angleDeg), meridianX(angleDeg), area.bottom() + 9, 0.5));
    }

    /** Those of the labels that may lie on the map. */
    List<Box> labelBoxes(Typeface face) {
        List<Box> boxes = new ArrayList<>();
        if (projection.polar()) {
            placePolarLabels(face, (label, box) -> boxes.add(box));
        }
        return boxes;
    }

    private void placePolarLabels(Typeface face, BiConsumer<String, Box> placed) {
        List<Box> taken = new ArrayList<>();
        BiConsumer<String, Box> write = (label, box) -> {
            if (area.contains(box) && taken.stream().noneMatch(box.grown(1)::overlaps)) {
                taken.add(box);
                placed.accept(label, box);
            }
        };
        for (double angleDeg : meridiansDeg) {
            String label = angleLabel(angleDeg);
            double width = face.width(label, Lettering.SMALL) + 2;
            Spot unit = alongMeridian(angleDeg, 1);
            double dx = unit.x() - centre.x();
            double dy = unit.y() - centre.y();
            // Just outside the rim or, when zoomed, where the meridian leaves the view.
            double outside = layout.radius() + 2 + Math.abs(dx) * width / 2 + Math.abs(dy) * 5.5;
            double toSide =
                    (Math.signum(dx) * (area.middleX() - centre.x()) + (area.width() - width) / 2 - 0.5) / Math.abs(dx);
            double toTop = (Math.signum(dy) * (area.middleY() - centre.y()) + area.height() / 2 - 6) / Math.abs(dy);
            double distance = Math.min(outside, Math.min(toSide, toTop));
            Box box = Box.around(centre.x() + distance * dx, centre.y() + distance * dy, width, 11);
            // Labels that lie over the tracks are kept sparse.
            if (distance == outside || (distance > 20 && taken.stream().noneMatch(box.grown(30)::overlaps))) {
                write.accept(label, box);
            }
        }
        // Parallels are named between two meridians or, when the pole is off centre, on the line through the middle of
        // the view.
        boolean centred = Math.hypot(area.middleX() - centre.x(), area.middleY() - centre.y()) < area.height() / 4;
        double bearing = centred
                ? Math.toRadians(angleStepDeg / 2 - 90)
                : Math.atan2(area.middleY() - centre.y(), area.middleX() - centre.x());
        for (double latitudeDeg : parallelsDeg) {
            double radius = Math.min(parallelRadius(latitudeDeg), layout.radius() - 7);
            String label = latitudeLabel(latitudeDeg);
            write.accept(
                    label,
                    Box.around(
                            centre.x() + radius * Math.cos(bearing),
                            centre.y() + radius * Math.sin(bearing),
                            face.width(label, Lettering.SMALL) + 2,
                            11));
        }
    }

    private double parallelRadius(double latitudeDeg) {
        return layout.radius() * (90 - projection.pole() * latitudeDeg) / projection.radiusDeg();
    }

    private Spot alongMeridian(double angleDeg, double distance) {
        return layout.spot(angleDeg, projection.pole() * (90 - projection.radiusDeg() * distance / layout.radius()));
    }

    private double parallelY(double latitudeDeg) {
        return layout.spot(0, latitudeDeg).y();
    }

    private double meridianX(double angleDeg) {
        return layout.x().position(angleDeg / 180 - 1);
    }

    private static String latitudeLabel(double latitudeDeg) {
        return tenths(Math.abs(latitudeDeg)) + (latitudeDeg > 0 ? "°N" : latitudeDeg < 0 ? "°S" : "°");
    }

    private String angleLabel(double angleDeg) {
        if (projection.rim() == TrackMap.Rim.EAST_LONGITUDE) {
            return tenths(angleDeg) + (angleDeg == 0 ? "°" : "°E");
        }
        long minutes = Math.round(4 * angleDeg);
        return angleStepDeg >= 15
                ? minutes / 60 + " h"
                : String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
    }

    private static String tenths(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
