package tirante.app.teaching.web;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import tirante.app.storage.Sql;
import tirante.app.web.Times;
import tirante.engine.text.Message;

/**
 * Writes a deadline with its time zone, since a class may be in another than the server. Templates call it as
 * {@code @deadlines}.
 */
@Component("deadlines")
public class Deadlines {
    private static final List<String> BRAZIL =
            List.of("America/Sao_Paulo", "America/Manaus", "America/Rio_Branco", "America/Noronha");

    private final Times times;

    Deadlines(Times times) {
        this.times = times;
    }

    public Message of(ZonedDateTime deadline) {
        String offset = deadline.getOffset()
                .getId()
                .replace("Z", "")
                .replace(":00", "")
                .replaceFirst("(?<=[+-])0", "")
                .replace('-', '−');
        return Message.of(
                "assignment.deadline.at",
                times.of(deadline.toInstant(), deadline.getZone()),
                nameOf(deadline.getZone().getId()),
                offset);
    }

    /** Returns the zones to choose from: Brazil's four, the chosen one, and then the other places. */
    public List<String> zones(String chosen) {
        Stream<String> places = ZoneId.getAvailableZoneIds().stream()
                .filter(zone -> zone.matches("(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*|UTC"))
                .sorted();
        return Stream.of(BRAZIL.stream(), Stream.of(chosen), places)
                .flatMap(zones -> zones)
                .filter(zone -> !zone.isEmpty())
                .distinct()
                .toList();
    }

    public Message nameOf(String zone) {
        return BRAZIL.contains(zone)
                ? Message.of("assignment.zone." + zone.substring(zone.indexOf('/') + 1))
                : Message.of("assignment.zone.other", zone.replace('_', ' '));
    }

    /** Returns the end of the day a week from now, in the server's zone. */
    ZonedDateTime usual() {
        return times.day(Sql.now()).plusWeeks(1).atTime(23, 59).atZone(times.zone());
    }
}
