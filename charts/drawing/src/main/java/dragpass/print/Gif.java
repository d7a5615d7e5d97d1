package dragpass.print;

import dragpass.api.Internal;
import dragpass.files.Progress;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Joins pictures of one size into a GIF that plays in a loop. */
@Internal
public final class Gif {
    private static final String NATIVE = "javax_imageio_gif_image_1.0";

    private Gif() {}

    /** Each picture is a PNG file's bytes. */
    public static void write(
            List<byte[]> pictures, double framesPerS, Provenance provenance, OutputStream to, Progress progress)
            throws IOException {
        Png.keepOffTheDisplay();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(to)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int k = 0; k < pictures.size(); k++) {
                progress.step("Writing the animation", k, pictures.size());
                BufferedImage image = indexed(
                        ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(pictures.get(k)))));
                // Not createFromRenderedImage, which puts Java's standard palette in place of this one.
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
                metadata.mergeTree(NATIVE, extensions(framesPerS, k == 0 ? provenance : null));
                writer.writeToSequence(new IIOImage(image, null, metadata), null);
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    /** In its 256 commonest colours. Java's own choice would average them, and the bands of a map would flicker. */
    private static BufferedImage indexed(BufferedImage image) {
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        Map<Integer, Integer> counts = new HashMap<>();
        Arrays.stream(pixels).forEach(pixel -> counts.merge(pixel, 1, Integer::sum));
        List<Integer> kept = new ArrayList<>();
        // Shades that the eye cannot tell from a commoner one would use up the table.
        counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .forEach(entry -> {
                    if (kept.size() < 256
                            && (entry.getValue() > pixels.length / 2000
                                    || kept.stream().allMatch(other -> distance(other, entry.getKey()) > 150))) {
                        kept.add(entry.getKey());
                    }
                });
        int[] table = Arrays.copyOf(kept.stream().mapToInt(Integer::intValue).toArray(), 256);
        Map<Integer, Integer> nearest = new HashMap<>();
        Arrays.setAll(
                pixels,
                i -> nearest.computeIfAbsent(
                        pixels[i],
                        colour -> IntStream.range(0, kept.size())
                                .reduce((a, b) -> distance(table[b], colour) < distance(table[a], colour) ? b : a)
                                .orElseThrow()));
        BufferedImage indexed = new BufferedImage(
                width,
                image.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, table.length, table, 0, false, -1, DataBuffer.TYPE_BYTE));
        indexed.getRaster().setPixels(0, 0, width, image.getHeight(), pixels);
        return indexed;
    }

    private static int distance(int rgb, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int step = ((rgb >> shift) & 0xff) - ((other >> shift) & 0xff);
            sum += step * step;
        }
        return sum;
    }

    /** The first frame also says that the file loops, and where it came from. */
    private static IIOMetadataNode extensions(double framesPerS, @Nullable Provenance first) {
        IIOMetadataNode root = new IIOMetadataNode(NATIVE);
        root.appendChild(Png.node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        Long.toString(Math.round(100 / framesPerS)))));
        if (first != null) {
            IIOMetadataNode loop =
                    Png.node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
            root.appendChild(new IIOMetadataNode("CommentExtensions"))
                    .appendChild(Png.node("CommentExtension", Map.of("value", first.asText())));
        }
        return root;
    }
}
