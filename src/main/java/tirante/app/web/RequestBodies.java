package tirante.app.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.util.StreamUtils;

/** Reads a request's body without ever holding more than a stated limit. */
public final class RequestBodies {
    private static final int KILOBYTE = 1024;

    private RequestBodies() {}

    /** Returns the body, or refuses with 413 as soon as it is known to be longer than {@code limit} bytes. */
    public static byte[] read(HttpServletRequest request, int limit) throws IOException {
        if (request.getContentLengthLong() <= limit) {
            byte[] body = request.getInputStream().readNBytes(limit + 1);
            if (body.length <= limit) {
                return body;
            }
        }
        throw tooLarge(limit);
    }

    /** Copies a body that is too large for memory to a temporary file, with the same limit as {@link #read}. */
    public static SpoolFile spool(HttpServletRequest request, long limit) throws IOException {
        if (request.getContentLengthLong() > limit) {
            throw tooLarge(limit);
        }
        return SpoolFile.of(out -> {
            if (StreamUtils.copyRange(request.getInputStream(), out, 0, limit) > limit) {
                throw tooLarge(limit);
            }
        });
    }

    public static RefusedException tooLarge(long limit) {
        return new RefusedException(HttpStatus.CONTENT_TOO_LARGE, "problem.too-large", size(limit));
    }

    /** Writes a size in the largest unit that leaves it whole or of four digits, as in {@code 256 kB}. */
    public static String size(long bytes) {
        long size = bytes / KILOBYTE;
        for (String unit : List.of(" kB", " MB")) {
            if (size < KILOBYTE || (size % KILOBYTE != 0 && size < 10 * KILOBYTE)) {
                return size + unit;
            }
            size /= KILOBYTE;
        }
        return size + " GB";
    }
}
