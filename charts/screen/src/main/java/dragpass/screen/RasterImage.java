package dragpass.screen;

import dragpass.paint.Box;
import java.nio.IntBuffer;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Shows a raster that is painted on another thread. A frame waits for it, so that it never lags behind its axes. */
final class RasterImage extends ImageView {
    /** The image has pixels of its own, so that the render thread never sees a half-drawn picture. */
    private record Sheet(Raster raster, PixelBuffer<IntBuffer> buffer, WritableImage image) {
        static Sheet of(Box box, double pixel) {
            Raster raster = new Raster(box, 1 / pixel);
            PixelBuffer<IntBuffer> buffer = new PixelBuffer<>(
                    raster.width(),
                    raster.height(),
                    IntBuffer.allocate(raster.pixels().length),
                    PixelFormat.getIntArgbPreInstance());
            return new Sheet(raster, buffer, new WritableImage(buffer));
        }
    }

    private record Painting(
            Sheet sheet, FutureTask<Void> task, @Nullable Scene scene) {}

    private final Runnable afterLayout = this::finish;
    private @Nullable Sheet sheet;
    private @Nullable Painting painting;

    void draw(Marks.Data data, double pixel) {
        finish();
        Sheet next = sheet != null
                        && sheet.raster().box().equals(data.box())
                        && sheet.raster().pixel() == pixel
                ? sheet
                : Sheet.of(data.box(), pixel);
        sheet = next;
        Scene scene = getScene();
        painting = new Painting(
                next,
                Painters.begin(() -> {
                    next.raster().clear();
                    data.drawing().accept(next.raster());
                }),
                scene);
        if (scene == null || scene.getWindow() == null || !scene.getWindow().isShowing()) {
            finish();
        } else {
            scene.addPostLayoutPulseListener(afterLayout);
            Platform.requestNextPulse();
        }
    }

    void wipe() {
        finish();
        sheet = null;
        setImage(null);
    }

    private void finish() {
        Painting begun = painting;
        if (begun == null) {
            return;
        }
        painting = null;
        if (begun.scene() != null) {
            begun.scene().removePostLayoutPulseListener(afterLayout);
        }
        Painters.finish(begun.task());
        show(begun.sheet());
    }

    /** Only the part that has paint, since software rendering pays for every pixel. */
    private void show(Sheet painted) {
        Raster raster = painted.raster();
        painted.buffer().updateBuffer(pixels -> {
            pixels.getBuffer().put(0, raster.pixels());
            return null;
        });
        Optional<Box> part = raster.paintedPixels();
        setImage(part.isPresent() ? painted.image() : null);
        part.ifPresent(box -> {
            setViewport(new Rectangle2D(box.left(), box.top(), box.width(), box.height()));
            setX(raster.box().left() + box.left() * raster.pixel());
            setY(raster.box().top() + box.top() * raster.pixel());
            setFitWidth(box.width() * raster.pixel());
            setFitHeight(box.height() * raster.pixel());
        });
    }
}
