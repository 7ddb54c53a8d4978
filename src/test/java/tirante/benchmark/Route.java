package tirante.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;

/** One request that can be sent over and over on a kept-alive connection, with little cost in the client. */
final class Route {
    private final URI address;
    private final byte[] body;
    private final Map<String, String> headers;

    /** A GET when {@code body} is null. */
    Route(String address, byte[] body, Map<String, String> headers) {
        this.address = URI.create(address);
        this.body = body;
        this.headers = headers;
    }

    /** The size of the answer, which must be a 200. */
    long send() throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        headers.forEach(connection::setRequestProperty);
        if (body != null) {
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body);
            }
        }
        if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
            throw new IOException(address + " answered " + connection.getResponseCode());
        }
        try (InputStream in = connection.getInputStream()) {
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** Sends the routes in turn, so that they all meet the same noise. */
    static Map<String, Latencies> measure(Map<String, Route> routes, int rounds) throws Exception {
        Map<String, Latencies> latencies = new TreeMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Map.Entry<String, Route> route : routes.entrySet()) {
                latencies
                        .computeIfAbsent(route.getKey(), name -> new Latencies())
                        .time(route.getValue()::send);
            }
        }
        return latencies;
    }
}
