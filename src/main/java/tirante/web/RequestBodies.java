package tirante.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.http.HttpStatus;

/** Reads a request's body without ever holding more than a stated limit. */
public final class RequestBodies {
    private static final int KILOBYTE = 1024;

    private RequestBodies() {}

    /** The body, or a 413 as soon as it is known to be longer than {@code limit} bytes. */
    public static byte[] read(HttpServletRequest request, int limit) throws IOException {
        if (request.getContentLengthLong() <= limit) {
            byte[] body = request.getInputStream().readNBytes(limit + 1);
            if (body.length <= limit) {
                return body;
            }
        }
        throw tooLarge(limit);
    }

    public static RefusedException tooLarge(int limit) {
        int kilobytes = limit / KILOBYTE;
        String size = kilobytes < KILOBYTE ? kilobytes + " kB" : kilobytes / KILOBYTE + " MB";
        return new RefusedException(HttpStatus.CONTENT_TOO_LARGE, "problem.too-large", size);
    }
}
