package dragpass.table;

import dragpass.api.Internal;
import dragpass.files.InputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The bytes of a file, unpacked if it is gzipped. No more than the limit is ever unpacked. */
@Internal
public final class FileBytes {
    private FileBytes() {}

    public static byte[] read(Path file, int limitMegabytes) {
        int limit = (int) Math.min((long) limitMegabytes << 20, Integer.MAX_VALUE - 16);
        byte[] bytes = stored(file, limit);
        if (!startsWith(bytes, 0x1F, 0x8B)) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
            byte[] unpacked = in.readNBytes(limit + 1);
            if (unpacked.length > limit) {
                throw new InputException(file, "unpacks to more than the limit of " + limitMegabytes + " MB");
            }
            return unpacked;
        } catch (IOException failure) {
            throw new InputException(file, "is a gzip file that is damaged or cut short; fetch it again");
        }
    }

    private static byte[] stored(Path file, int limit) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new InputException(
                        file, attributes.isDirectory() ? "is a folder, not a file" : "is not an ordinary file");
            }
            if (attributes.size() > limit) {
                throw new InputException(file, "is larger than the limit of " + (limit >> 20) + " MB");
            }
            return file.getFileSystem().supportedFileAttributeViews().contains("zip")
                    ? zipped(file, (int) attributes.size())
                    : Files.readAllBytes(file);
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        }
    }

    /** Java's zip file system checks neither the size nor the checksum that a zip file states. */
    private static byte[] zipped(Path file, int size) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(size + 1);
            CRC32 crc = new CRC32();
            crc.update(bytes);
            if (bytes.length != size || !Files.getAttribute(file, "zip:crc").equals(crc.getValue())) {
                throw new ZipException();
            }
            return bytes;
        } catch (ZipException | EOFException failure) {
            throw new InputException(
                    file,
                    "cannot be unpacked: the zip file is damaged, has a password, or is packed in an unusual way; unpack it yourself, or fetch it again");
        }
    }

    static boolean isZip(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4);
    }

    static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
