package tirante.app.account.access;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import tirante.app.web.RefusedException;

/**
 * Bounds how many accounts one network address opens. It counts in the table of login attempts, so the limit holds
 * across nodes and restarts. The loopback address is exempt, for scripts and tests.
 */
@Component
class SignUpThrottle {
    /** This takes the email's place in the table. No real email equals it, because emails are made lower case. */
    private static final String SIGN_UP = "SIGN-UP";

    private static final int IPV6_NETWORK_BYTES = 8;
    private static final Pattern LITERAL = Pattern.compile(
            "((25[0-5]|(2[0-4]|1\\d|[1-9])?\\d)\\.){3}(25[0-5]|(2[0-4]|1\\d|[1-9])?\\d)|[\\p{XDigit}.]*:[\\p{XDigit}:.]+");

    private final LoginThrottle attempts;
    private final int most;

    SignUpThrottle(LoginThrottle attempts, @Value("${tirante.signup-limit}") int most) {
        this.attempts = attempts;
        this.most = most;
    }

    /** Counts a sign-up, or refuses it with 429. It is synchronised, or a burst would pass before any was counted. */
    synchronized void admit(String address) {
        Optional<InetAddress> parsed = parse(address);
        if (parsed.filter(InetAddress::isLoopbackAddress).isPresent()) {
            return;
        }
        // An IPv6 subscriber has a whole network of addresses, so only the network's prefix counts.
        String network = SIGN_UP
                + parsed.map(InetAddress::getAddress)
                        .map(bytes -> HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, IPV6_NETWORK_BYTES)))
                        .orElse(address);
        if (attempts.failures(SIGN_UP, network) >= most) {
            throw RefusedException.busy(
                    LoginThrottle.WINDOW, "account.signup.throttled", LoginThrottle.WINDOW.toMinutes());
        }
        attempts.record(SIGN_UP, network, false);
    }

    /** Reads only a numeric address, so that no name is ever looked up. */
    private static Optional<InetAddress> parse(String address) {
        try {
            return LITERAL.matcher(address).matches()
                    ? Optional.of(InetAddress.getByName(address.contains(":") ? "[" + address + "]" : address))
                    : Optional.empty();
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }
}
