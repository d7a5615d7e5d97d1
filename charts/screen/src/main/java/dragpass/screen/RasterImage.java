package dragpass.screen;

import dragpass.paint.Box;
import dragpass.paint.Surface;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** A raster, and the image that carries it to a canvas. Both are used again for as long as their box stays the same. */
final class RasterImage {
    private final Raster raster;
    private final PixelBuffer<IntBuffer> buffer;
    private final WritableImage image;

    RasterImage(Box box, double scale) {
        raster = new Raster(box, scale);
        buffer = new PixelBuffer<>(
                raster.width(),
                raster.height(),
                IntBuffer.allocate(raster.pixels().length),
                PixelFormat.getIntArgbPreInstance());
        image = new WritableImage(buffer);
    }

    boolean fits(Box box, double pixel) {
        return raster.box().equals(box) && raster.pixel() == pixel;
    }

    void draw(GraphicsContext graphics, Consumer<Surface> drawing) {
        raster.clear();
        drawing.accept(raster);
        // The image has pixels of its own, so that the render thread never sees a half-drawn picture.
        buffer.updateBuffer(pixels -> {
            pixels.getBuffer().put(0, raster.pixels());
            return null;
        });
        graphics.drawImage(
                image,
                raster.box().left(),
                raster.box().top(),
                raster.width() * raster.pixel(),
                raster.height() * raster.pixel());
    }
}
