package dragpass.installers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** What differs between the systems that DragPass is packaged for. */
enum Target {
    LINUX("deb", "png", "dragpass"),
    /** The name leaves "dragpass" free for the command, on a file system that ignores case. */
    WINDOWS("msi", "ico", "DragPass Workbench"),
    MACOS("dmg", "icns", "DragPass");

    private final String packageType;
    private final String iconExtension;
    private final String programName;

    Target(String packageType, String iconExtension, String programName) {
        this.packageType = packageType;
        this.iconExtension = iconExtension;
        this.programName = programName;
    }

    static Target ofThisMachine() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return system.startsWith("windows") ? WINDOWS : system.startsWith("mac") ? MACOS : LINUX;
    }

    String packageType() {
        return packageType;
    }

    String iconExtension() {
        return iconExtension;
    }

    String programName() {
        return programName;
    }

    /** Both other formats can hold a 256-pixel PNG as it is, behind a short header. */
    byte[] icon(byte[] png) {
        return switch (this) {
            case LINUX -> png;
            case WINDOWS ->
                ByteBuffer.allocate(22 + png.length)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0})
                        .putInt(png.length)
                        .putInt(22)
                        .put(png)
                        .array();
            case MACOS ->
                ByteBuffer.allocate(16 + png.length)
                        .put("icns".getBytes(UTF_8))
                        .putInt(16 + png.length)
                        .put("ic08".getBytes(UTF_8))
                        .putInt(8 + png.length)
                        .put(png)
                        .array();
        };
    }
}
