package dragpass.aerotab;

import dragpass.aero.WindPicture;
import dragpass.aero.WindTunnel;
import dragpass.numeric.Angles;
import dragpass.numeric.Digits;
import dragpass.spacecraft.RamAxis;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The shape as the wind sees it, brightest where it is struck squarely. Dragging or the arrow keys turn it. */
final class WindView extends Canvas {
    private static final int SIDE_PX = 380;
    private static final int OVERSAMPLING = 2;
    private static final double KEY_STEP_DEG = 5;
    private static final Color SPACE = Color.web("#14202e");
    private static final Color GRAZED = Color.web("#3d5570");
    private static final Color STRUCK = Color.web("#ffd9a0");

    /** The azimuth and the elevation. */
    private final ObjectProperty<Point2D> anglesDeg = new SimpleObjectProperty<>(Point2D.ZERO);

    private @Nullable WindTunnel tunnel;
    private Point2D grabbed = Point2D.ZERO;

    WindView(Runnable turned) {
        super(SIDE_PX, SIDE_PX);
        setId("aero-picture");
        setAccessibleText("The shape as the wind sees it. The arrow keys turn it.");
        setFocusTraversable(true);
        setCursor(Cursor.OPEN_HAND);
        anglesDeg.addListener((property, before, now) -> {
            draw();
            turned.run();
        });
        setOnMousePressed(event -> {
            requestFocus();
            grabbed = new Point2D(event.getX(), event.getY());
        });
        setOnMouseDragged(event -> {
            turn(grabbed.getX() - event.getX(), event.getY() - grabbed.getY());
            grabbed = new Point2D(event.getX(), event.getY());
        });
        setOnKeyPressed(this::pressed);
        draw();
    }

    private void pressed(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> turn(KEY_STEP_DEG, 0);
            case RIGHT -> turn(-KEY_STEP_DEG, 0);
            case UP -> turn(0, -KEY_STEP_DEG);
            case DOWN -> turn(0, KEY_STEP_DEG);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void turn(double azimuthDeg, double elevationDeg) {
        anglesDeg.set(new Point2D(
                Angles.turn(0, anglesDeg.get().getX() + azimuthDeg, 360),
                Math.max(-90, Math.min(90, anglesDeg.get().getY() + elevationDeg))));
    }

    void face(RamAxis axis) {
        anglesDeg.set(new Point2D(
                Math.toDegrees(axis.direction().getAlpha()),
                Math.toDegrees(axis.direction().getDelta())));
    }

    Vector3D wind() {
        return new Vector3D(
                Math.toRadians(anglesDeg.get().getX()),
                Math.toRadians(anglesDeg.get().getY()));
    }

    String direction() {
        return "Azimuth " + Digits.fixed(anglesDeg.get().getX(), 0) + "°, elevation "
                + Digits.fixed(anglesDeg.get().getY(), 0) + "°";
    }

    void show(@Nullable WindTunnel shown) {
        tunnel = shown;
        draw();
    }

    private void draw() {
        GraphicsContext pen = getGraphicsContext2D();
        pen.setFill(SPACE);
        pen.fillRect(0, 0, SIDE_PX, SIDE_PX);
        if (tunnel == null) {
            return;
        }
        WindPicture picture = tunnel.picture(wind(), OVERSAMPLING * (SIDE_PX - 10));
        WritableImage image = new WritableImage(picture.columns(), picture.rows());
        for (int row = 0; row < picture.rows(); row++) {
            for (int column = 0; column < picture.columns(); column++) {
                double incidence = picture.incidence(column, row);
                if (!Double.isNaN(incidence)) {
                    image.getPixelWriter().setColor(column, row, GRAZED.interpolate(STRUCK, incidence));
                }
            }
        }
        double width = image.getWidth() / OVERSAMPLING;
        double height = image.getHeight() / OVERSAMPLING;
        pen.drawImage(image, (SIDE_PX - width) / 2, (SIDE_PX - height) / 2, width, height);
        pen.setStroke(Color.WHITE);
        pen.setFill(Color.WHITE);
        drawAxes(pen, picture);
        drawScale(pen, OVERSAMPLING * picture.pixelM());
    }

    private static void drawAxes(GraphicsContext pen, WindPicture picture) {
        double originX = 42;
        double originY = SIDE_PX - 42;
        for (RamAxis axis : List.of(RamAxis.PLUS_X, RamAxis.PLUS_Y, RamAxis.PLUS_Z)) {
            double right = picture.right().dotProduct(axis.direction());
            double up = picture.up().dotProduct(axis.direction());
            if (Math.hypot(right, up) > 0.2) {
                pen.strokeLine(originX, originY, originX + 24 * right, originY - 24 * up);
                pen.fillText(axis.letter(), originX + 33 * right - 3, originY - 33 * up + 4);
            }
        }
    }

    private static void drawScale(GraphicsContext pen, double metresPerPx) {
        double lengthM = Math.pow(10, Math.floor(Math.log10(150 * metresPerPx)));
        double end = SIDE_PX - 16;
        pen.strokeLine(end - lengthM / metresPerPx, end, end, end);
        pen.fillText(Digits.significant(lengthM, 1) + " m", end - 30, end - 6);
    }
}
