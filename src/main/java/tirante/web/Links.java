package tirante.web;

import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Addresses to send to someone else. */
public final class Links {
    private Links() {}

    /** With the scheme and host that the browser used for the current request. */
    public static String absolute(String path) {
        return ServletUriComponentsBuilder.fromCurrentContextPath().path(path).toUriString();
    }
}
