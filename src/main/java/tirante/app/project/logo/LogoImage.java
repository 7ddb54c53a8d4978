package tirante.app.project.logo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.springframework.http.MediaType;
import tirante.engine.text.InvalidInputException;

/** Tells a PNG or a JPEG of an allowed size from anything else, by its content. */
final class LogoImage {
    static final int MOST_KILOBYTES = 200;
    static final int MOST_BYTES = MOST_KILOBYTES * 1024;
    static final int MOST_PIXELS_A_SIDE = 2000;

    private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte[] JPEG = {(byte) 0xff, (byte) 0xd8, (byte) 0xff};

    private LogoImage() {}

    /** Returns the image's media type, or throws {@link InvalidInputException} on the field {@code file}. */
    static String mediaTypeOf(byte[] content) {
        if (content.length > MOST_BYTES) {
            throw InvalidInputException.of("file", "review.logo.error.bytes", MOST_KILOBYTES);
        }
        if (!startsWith(content, PNG) && !startsWith(content, JPEG)) {
            throw InvalidInputException.of("file", "review.logo.error.kind");
        }
        String type = startsWith(content, PNG) ? MediaType.IMAGE_PNG_VALUE : MediaType.IMAGE_JPEG_VALUE;
        requireWhole(content, ImageIO.getImageReadersByMIMEType(type).next());
        return type;
    }

    /** The size is read from the header first, so that a small file cannot unpack into a huge image. */
    private static void requireWhole(byte[] content, ImageReader reader) {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            reader.setInput(in, true, true);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS_A_SIDE) {
                throw InvalidInputException.of(
                        "file",
                        "review.logo.error.pixels",
                        reader.getWidth(0),
                        reader.getHeight(0),
                        MOST_PIXELS_A_SIDE);
            }
            reader.read(0);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException broken) {
            throw InvalidInputException.of("file", "review.logo.error.broken");
        } finally {
            reader.dispose();
        }
        // The JPEG reader fills a file that was cut short with grey, and only warns.
        if (warnings.stream().anyMatch(warning -> warning.contains("Truncated"))) {
            throw InvalidInputException.of("file", "review.logo.error.broken");
        }
    }

    private static boolean startsWith(byte[] content, byte[] signature) {
        return content.length >= signature.length
                && Arrays.equals(content, 0, signature.length, signature, 0, signature.length);
    }
}
